// SPDX-License-Identifier: GPL-2.0-only

#include "rehearsal.h"

#include "model/private-member.h"

#include "ns3/default-simulator-impl.h"
#include "ns3/simulator.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <map>
#include <memory>
#include <stdexcept>

namespace ns3::wsn
{

WSN_PRIVATE_MEMBER(SimulatorClock, DefaultSimulatorImpl::m_currentTs);

namespace
{

constexpr int MOST_DESCRIPTORS = 1024;

/** @return how far each file that is open just for reading, as a model's trace is, has been read */
std::map<int, off_t>
ListReadOffsets()
{
    std::map<int, off_t> offsets;
    for (int descriptor = 0; descriptor < MOST_DESCRIPTORS; ++descriptor)
    {
        const int flags = fcntl(descriptor, F_GETFL);
        const bool reads = flags >= 0 && (flags & O_ACCMODE) == O_RDONLY;
        if (const off_t offset = reads ? lseek(descriptor, 0, SEEK_CUR) : -1; offset >= 0)
        {
            offsets[descriptor] = offset;
        }
    }
    return offsets;
}

/** Keeps the copy from writing to the original's terminal and files. */
void
Isolate(const std::map<int, off_t>& readable)
{
    const rlimit noCoreFile{0, 0};
    setrlimit(RLIMIT_CORE, &noCoreFile);
    for (int descriptor = 0; descriptor < MOST_DESCRIPTORS; ++descriptor)
    {
        if (readable.count(descriptor) == 0)
        {
            close(descriptor);
        }
    }
}

} // namespace

std::vector<double>
Rehearse(std::size_t count, const std::function<std::vector<double>(const ClockSetter&)>& work)
{
    const auto simulator = DynamicCast<DefaultSimulatorImpl>(Simulator::GetImplementation());
    if (!simulator)
    {
        return {};
    }
    // The last number says that the others are there: a program that ignores SIGCHLD gets no
    // status.
    const std::size_t bytes = (count + 1) * sizeof(double);
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
    {
        throw std::runtime_error("there is no memory to try the loss model ahead");
    }
    const auto unmap = [bytes](double* start) { munmap(start, bytes); };
    const std::unique_ptr<double, decltype(unmap)> owner(static_cast<double*>(memory), unmap);
    double* const shared = owner.get();

    const std::map<int, off_t> offsets = ListReadOffsets();
    const pid_t child = fork();
    if (child < 0)
    {
        throw std::runtime_error("cannot start a process to try the loss model ahead");
    }
    if (child == 0)
    {
        try
        {
            Isolate(offsets);
            const std::vector<double> numbers = work([&](const Time& time) {
                (*simulator).*GetMember(SimulatorClock()) = time.GetTimeStep();
            });
            std::copy_n(numbers.begin(), std::min(count, numbers.size()), shared);
            shared[count] = 1;
        }
        catch (...)
        {
            _exit(1);
        }
        _exit(0);
    }
    while (waitpid(child, nullptr, 0) < 0 && errno == EINTR)
    {
    }
    for (const auto& [descriptor, offset] : offsets)
    {
        lseek(descriptor, offset, SEEK_SET); // the two processes shared it
    }
    return {shared, shared + (shared[count] == 1 ? count : 0)};
}

} // namespace ns3::wsn
