// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COPROCESS_H
#define WSN_COPROCESS_H

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace ns3::wsn
{

/**
 * Another program, which answers each line on its standard input with one on its standard output.
 * Neither it nor what it starts outlives this object, or this process.
 *
 * Its faults are thrown as std::invalid_argument, with words that follow its name.
 */
class Coprocess
{
  public:
    /** In seconds of wall-clock time, from the start of an exchange; 0 for no limit. */
    struct Limits
    {
        double answer{};
        double reading{}; //!< to begin to read the line, if the answer has no limit
        double patience{};
        std::function<void()> onLate{}; //!< is called once that has run out
    };

    using Listener = std::function<void(std::string_view text)>;

    /**
     * @param path of an executable file; the PATH is not searched
     * @param onErrors is given all of its standard error, piece by piece
     * @throws std::runtime_error if the system has no room for it
     */
    explicit Coprocess(const std::string& path, Listener onErrors = {});

    ~Coprocess();
    Coprocess(const Coprocess&) = delete;
    Coprocess& operator=(const Coprocess&) = delete;

    /** @return the next line that it prints. Neither line has its end. */
    std::string Exchange(std::string line, Limits limits);

    /** Throws unless that line was all that it printed, and it had read the whole of ours. */
    void CheckTurn();

    /** Closes its input, gives it that long to end by itself, and then kills what is left. */
    void Stop(double seconds);

    /** @return the last bytes of its standard error so far */
    const std::string& GetErrors() const;

  private:
    /** Waits for something to happen, and moves what can be moved. @return false if nothing did */
    bool Pump(double seconds);

    /** Waits for its status, no longer than that. */
    void AwaitEnd(double seconds);

    void Send();
    void Receive();
    bool HasAnswer() const;

    /** @return how many bytes of our line it has yet to read */
    std::size_t CountUnread() const;

    /** Throws if no answer can come any more. */
    void CheckAlive();

    Listener m_onErrors;
    pid_t m_owner; //!< a fork of this process has no say over the program
    pid_t m_keeper{-1};

    // Each is -1 once it is closed.
    int m_input{-1};
    int m_output{-1};
    int m_errors{-1};
    int m_lifeline{-1}; //!< see BecomeKeeper()

    std::string m_line;
    std::size_t m_sent{0};
    bool m_inputClosed{false}; //!< by the program
    std::string m_printed;
    std::size_t m_lineEnd{std::string::npos}; //!< the first in that
    std::string m_said;
    std::optional<int> m_status;
};

} // namespace ns3::wsn

#endif // WSN_COPROCESS_H
