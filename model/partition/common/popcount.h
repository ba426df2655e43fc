// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_POPCOUNT_H
#define WSN_POPCOUNT_H

#include <cstdint>

namespace ns3::wsn
{

/** One instruction where the caller is inlined into WithHardwarePopcount(). */
inline int32_t
CountBits(uint64_t word)
{
    return __builtin_popcountll(word);
}

#if (defined(__x86_64__) || defined(__i386__)) && !defined(__POPCNT__)

/** A copy of the job, and of all that it calls, which only a processor with POPCNT can run. */
template <typename Job>
[[gnu::target("popcnt"), gnu::flatten]] auto
RunWithPopcnt(const Job& job)
{
    return job();
}

/** Runs the job with the POPCNT instruction if this processor has it, and without if not. */
template <typename Job>
auto
WithHardwarePopcount(const Job& job)
{
    return __builtin_cpu_supports("popcnt") ? RunWithPopcnt(job) : job();
}

#else

template <typename Job>
auto
WithHardwarePopcount(const Job& job)
{
    return job();
}

#endif

#ifdef __x86_64__

/** Like RunWithPopcnt(). The compiler may count the bits of eight words in one instruction. */
template <typename Job>
[[gnu::target("popcnt,avx512f,avx512vl,avx512dq,avx512vpopcntdq"), gnu::flatten]] auto
RunWithVectorPopcount(const Job& job)
{
    return job();
}

/** @return whether this processor can run that */
inline bool
HasVectorPopcount()
{
    return __builtin_cpu_supports("avx512vpopcntdq") && __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512dq");
}

#else

template <typename Job>
auto
RunWithVectorPopcount(const Job& job)
{
    return job();
}

inline bool
HasVectorPopcount()
{
    return false;
}

#endif

} // namespace ns3::wsn

#endif // WSN_POPCOUNT_H
