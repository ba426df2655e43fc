// SPDX-License-Identifier: GPL-2.0-only

// A sweep of your own partitioner and its attribute, beside one of ours:
//
//     ./wsn own-sweep --mode=partition --partitioner=Dealer,minbreach --Dealer::Snake=false,true
//                     --sensors=20:100:20 --runs=30

#include "ns3/core-module.h"
#include "ns3/wsn-coverage-module.h"

#include <algorithm>
#include <vector>

using namespace ns3;

/** Deals the sensors out like cards, those that cover the most targets first. */
class Dealer : public wsn::Partitioner
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("Dealer").SetParent<wsn::Partitioner>().AddConstructor<Dealer>().AddAttribute(
                "Snake",
                "Whether every other round is dealt backwards",
                BooleanValue(false),
                MakeBooleanAccessor(&Dealer::m_snake),
                MakeBooleanChecker());
        return tid;
    }

  private:
    wsn::Schedule DoPartition(const wsn::PartitionInput& input) override
    {
        std::vector<uint32_t> deck = input.living;
        std::stable_sort(deck.begin(), deck.end(), [&](uint32_t a, uint32_t b) {
            return input.map.GetTargets(a).size() > input.map.GetTargets(b).size();
        });
        const std::size_t count = GetSubsetCount(input);
        std::vector<std::vector<uint32_t>> hands(count);
        for (std::size_t i = 0; i < std::min(deck.size(), count * input.bandwidth); ++i)
        {
            const bool backwards = m_snake && i / count % 2 == 1;
            hands[backwards ? count - 1 - i % count : i % count].push_back(deck[i]);
        }
        return wsn::MakeEqualShares(hands);
    }

    bool m_snake{false};
};

NS_OBJECT_ENSURE_REGISTERED(Dealer);

int
main(int argc, char* argv[])
{
    return wsn::SweepProgram(argc, argv);
}
