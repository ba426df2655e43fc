// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_CHAIN_H
#define WSN_TEST_CHAIN_H

#include "sweeps.h"

#include <algorithm>

namespace ns3::wsn
{

/** Commands on sensors a, b and c, 10 m apart from the base station on, and one that is far off. */
class ChainPrograms : public Sweeps
{
  protected:
    /** Each sensor watches its own place, and stays awake. The given options replace the usual. */
    static Arguments OnChain(Arguments given)
    {
        WriteFile("chain.csv", "id,x,y\na,10,0\nb,20,0\nc,30,0\nfar,100,0\n");
        return AddUsual(std::move(given),
                        {"--sensorFile=chain.csv",
                         "--targetFile=chain.csv",
                         "--range=1",
                         "--baseStation=0x0",
                         "--partitioner=always-on",
                         "--routing=hops",
                         "--radioRange=10",
                         "--stop=10min"});
    }

    /**
     * Only frames cost energy: 0.204 mJ to send, and 0.2 mJ to receive. So a spends 1.012 mJ a
     * cycle, and dies in the eleventh. That cuts off b and c at 660 s.
     */
    static Arguments OnDyingChain(Arguments given)
    {
        return OnChain(AddUsual(std::move(given),
                                {"--radioEnergy=first-order",
                                 "--packetSize=500",
                                 "--sleepCurrent=0",
                                 "--awakeCurrent=0",
                                 "--battery=10.2mJ",
                                 "--stop=end"}));
    }

    static std::vector<std::string> ReadColumn(const std::string& file, const std::string& name)
    {
        std::vector<std::string> cells;
        for (const CsvRow& row : ReadCsv(file))
        {
            cells.push_back(row.at(name));
        }
        return cells;
    }

  private:
    static Arguments AddUsual(Arguments given, const Arguments& usual)
    {
        for (const std::string& argument : usual)
        {
            const std::string name = argument.substr(0, argument.find('=') + 1);
            const auto isIt = [&](const std::string& one) { return one.rfind(name, 0) == 0; };
            if (std::none_of(given.begin(), given.end(), isIt))
            {
                given.push_back(argument);
            }
        }
        return given;
    }
};

} // namespace ns3::wsn

#endif // WSN_TEST_CHAIN_H
