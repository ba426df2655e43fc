// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WIDE_VECTORS_H
#define WSN_WIDE_VECTORS_H

namespace ns3::wsn
{

#ifdef __x86_64__

/** A copy of the job, and of all that it calls, which only a processor with AVX2 can run. */
template <typename Job>
[[gnu::target("popcnt,avx2"), gnu::flatten]] auto
RunWithAvx2(const Job& job)
{
    return job();
}

/**
 * Runs the job with AVX2 if this processor has it. That fuses and reorders no arithmetic, so it
 * changes the speed and never the answer.
 */
template <typename Job>
auto
WithWideVectors(const Job& job)
{
    return __builtin_cpu_supports("avx2") ? RunWithAvx2(job) : job();
}

#else

template <typename Job>
auto
WithWideVectors(const Job& job)
{
    return job();
}

#endif

} // namespace ns3::wsn

#endif // WSN_WIDE_VECTORS_H
