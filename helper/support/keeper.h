// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_KEEPER_H
#define WSN_KEEPER_H

#include <array>

namespace ns3::wsn
{

/**
 * Turns a forked child into the keeper of a program. It starts the program, and kills it and all
 * that it has started once the program ends or the socket closes. The system closes that however
 * the caller dies, even by SIGKILL, where no handler of the caller's own would run.
 *
 * It sends one int over the socket: the program's status as waitpid() gives it, or else minus the
 * errno for which it could not start.
 *
 * @param path of the program, which gets no arguments. Neither the PATH nor a shell is used.
 * @param files the program's three standard streams, then the socket; all above 3
 */
[[noreturn]] void BecomeKeeper(const char* path, const std::array<int, 4>& files);

} // namespace ns3::wsn

#endif // WSN_KEEPER_H
