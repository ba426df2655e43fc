// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROGRAMS_H
#define WSN_PROGRAMS_H

// The whole of each program, so that a script with its own partitioner gets every option by
// calling one from its main(). Each returns the exit status: 0, 2 for bad input, or 1 for any
// other failure, with one message on standard error.

namespace ns3::wsn
{

/** `wsn run`: simulates one network to the end of its life. */
int RunProgram(int argc, const char* const* argv);

/** `wsn partition`: computes and scores one schedule, with no simulation. */
int PartitionProgram(int argc, const char* const* argv);

/** `wsn compare`: simulates one deployment with and without bandwidth limits. */
int CompareProgram(int argc, const char* const* argv);

/**
 * `wsn sweep`: makes many runs over a grid, each in a fork of the calling process, which must have
 * no other threads and no network of its own. A run that fails gives the status 1. Slurm tasks
 * start the calling program again, with these arguments.
 */
int SweepProgram(int argc, const char* const* argv);

/** `wsn paper`: draws the paper's figures and tests its claims. It forks likewise. */
int PaperProgram(int argc, const char* const* argv);

} // namespace ns3::wsn

#endif // WSN_PROGRAMS_H
