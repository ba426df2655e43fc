// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PRIVATE_MEMBER_H
#define WSN_PRIVATE_MEMBER_H

namespace ns3::wsn
{

/** Defines GetMember(Tag). An explicit instantiation may name a private member. */
template <typename Tag, auto Member>
struct PrivateMember
{
    friend auto GetMember(Tag /* tag */)
    {
        return Member;
    }
};

} // namespace ns3::wsn

/**
 * Makes `object.*GetMember(Tag())` that member, where ns-3 has a setter but no getter. Use it in
 * ns3::wsn, in one source file, and only for a member that all supported releases have. One that
 * is renamed fails to compile.
 */
// NOLINTBEGIN(bugprone-macro-parentheses)
#define WSN_PRIVATE_MEMBER(Tag, member)                                                            \
    struct Tag                                                                                     \
    {                                                                                              \
        friend auto GetMember(Tag);                                                                \
    };                                                                                             \
    template struct PrivateMember<Tag, &member>
// NOLINTEND(bugprone-macro-parentheses)

#endif // WSN_PRIVATE_MEMBER_H
