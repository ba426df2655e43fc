// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SIGNALS_H
#define WSN_SIGNALS_H

#include <csignal>
#include <stdexcept>
#include <string>

namespace ns3::wsn
{

/** Handles a signal until this goes. One that was being ignored, as under nohup, still is. */
class ScopedSignal
{
  public:
    ScopedSignal(int signal, void (*handler)(int))
        : m_signal(signal)
    {
        sigaction(signal, nullptr, &m_before);
        if (m_before.sa_handler != SIG_IGN || handler == SIG_DFL)
        {
            struct sigaction action = {};
            action.sa_handler = handler;
            action.sa_flags = SA_RESTART;
            sigaction(signal, &action, nullptr);
        }
    }

    ~ScopedSignal()
    {
        sigaction(m_signal, &m_before, nullptr);
    }

    ScopedSignal(const ScopedSignal&) = delete;
    ScopedSignal& operator=(const ScopedSignal&) = delete;

  private:
    int m_signal;
    struct sigaction m_before = {};
};

/** Thrown once work that a signal has stopped is put away safely. */
struct Interrupted : std::runtime_error
{
    Interrupted(int cause, const std::string& message)
        : std::runtime_error(message),
          signal(cause)
    {
    }

    int signal;
};

} // namespace ns3::wsn

#endif // WSN_SIGNALS_H
