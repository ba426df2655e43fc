// SPDX-License-Identifier: GPL-2.0-only

#include "relay-search.h"

#include "cheapest-cover.h"
#include "life-reckoning.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Moves the prices by a share of the way to the latest. */
void
DriftTo(Prices& prices, const Prices& latest)
{
    constexpr double SHARE = 0.1;
    if (prices.sensors.empty())
    {
        prices = latest;
        return;
    }
    for (std::size_t sensor = 0; sensor < latest.sensors.size(); ++sensor)
    {
        prices.sensors[sensor] =
            (1 - SHARE) * prices.sensors[sensor] + SHARE * latest.sensors[sensor];
    }
    if (prices.breach && latest.breach)
    {
        *prices.breach += SHARE * (*latest.breach - *prices.breach);
    }
}

} // namespace

RelaySearch::RelaySearch(const LifetimeGoal& goal)
    : m_goal(goal),
      m_draft(goal.GetProblem()),
      m_pricing(m_goal, m_draft),
      m_supply(goal.GetProblem().map.GetSensorCount(), 0.0),
      m_fullSupply(m_supply)
{
}

void
RelaySearch::Update(const LifetimeGoal& goal,
                    std::shared_ptr<const Relaying> relaying,
                    const std::vector<double>& supply)
{
    m_goal = goal;
    if (m_seed)
    {
        m_seed->SetGoal(goal);
    }
    m_relaying = std::move(relaying);
    double changed = 0;
    Costs shares(supply.size(), UNAVAILABLE);
    for (std::size_t sensor = 0; sensor < supply.size(); ++sensor)
    {
        double& full = m_fullSupply[sensor];
        full = std::max(full, supply[sensor]);
        changed += full > 0 ? std::abs(supply[sensor] - m_supply[sensor]) / full : 0;
        changed += (supply[sensor] > 0) != (m_supply[sensor] > 0) ? 1 : 0;
        if (supply[sensor] > 0)
        {
            shares[sensor] = 1 / std::max(supply[sensor], 1e-100);
            // One newcomer can lengthen the life by much, and should not wait for debts to be paid.
            m_credit = m_supply[sensor] == 0 ? std::max(0.0, m_credit) : m_credit;
        }
    }
    m_supply = supply;
    m_paths = QuoteRelays(*m_relaying, {std::move(shares), {}}).paths;
    if (m_program && !m_program->Adopt(m_relaying, m_paths.next))
    {
        m_program.reset();
        m_list.reset();
    }
    m_latest = m_steady = {};

    const double before = m_goal.GetScore(m_plan.ToTimePlan());
    m_best = std::max(m_best, before);
    MendPlan();
    const double shortened =
        before > 0 ? (before - m_goal.GetScore(m_plan.ToTimePlan())) / m_best : 0;
    m_credit =
        std::min(1.0, m_credit + std::max(changed / static_cast<double>(supply.size()), shortened));
    m_bound = GetRelayFreeBound(supply);
    MendProof();
}

void
RelaySearch::MendPlan()
{
    const auto holds = [this](const RoutedSubset::Carrier& carrier) {
        return m_paths.next[carrier.sensor] != Relaying::NOWHERE;
    };
    ReportTracer tracer(*m_relaying);
    RoutedPlan plan;
    for (const RoutedSubset& subset : m_plan.subsets)
    {
        std::optional<RoutedSubset> kept;
        if (m_relaying->plansRoutes &&
            std::all_of(subset.carriers.begin(), subset.carriers.end(), holds))
        {
            kept = tracer.Retrace(subset.sensors, subset, subset.time);
        }
        plan.Add(kept ? std::move(kept) : tracer.Trace(subset.sensors, m_paths.next, subset.time));
    }
    m_score = 0;
    Offer(std::move(plan));
}

void
RelaySearch::MendProof()
{
    const std::optional<RelayQuote> old = std::exchange(m_proof, std::nullopt);
    if (!old)
    {
        return;
    }
    const RelayQuote quote = old->Renew(*m_relaying, m_supply);
    NoteBound(quote, quote.prices.cutoff);
}

void
RelaySearch::Suggest(const TimePlan& plan)
{
    ReportTracer tracer(*m_relaying);
    RoutedPlan routed = RoutePlan(plan, m_paths.next, tracer);
    m_suggested.push_back(routed.ToTimePlan());
    Offer(std::move(routed));
}

void
RelaySearch::Run(Dice& dice, Budget budget)
{
    const double full = budget.GetWorkLeft();
    m_mostCovers = static_cast<std::size_t>(8 + 0.2 * std::pow(std::min(full, 1e15), 0.4));
    if (std::exchange(m_first, false))
    {
        m_goodGap = LifetimeSearch::TOLERANCE;
        StartCold(dice, budget);
        m_credit = 0;
        return;
    }
    const bool lost = m_plan.subsets.empty();
    if (lost && !IsDone())
    {
        Seed(0.01 * full, dice, budget);
    }
    // Changes earn budget. A search too small to be of use borrows, and later ones wait for that.
    const auto sensors = static_cast<double>(ListSensorsFrom(m_supply).size());
    const double whole = std::clamp(30 * sensors * sensors * sensors, 0.05 * full, full);
    if ((m_credit < 0 && !lost && Lasts()) || whole == 0)
    {
        m_suggested.clear();
        return;
    }
    Budget own = budget.Split(std::max(whole * std::max(m_credit, 1e-3), 2 * m_entryWork));
    m_goodGap = lost || m_credit > 0.02 ? LifetimeSearch::TOLERANCE : LifetimeSearch::SLIGHT;
    const double before = m_goal.GetScore(m_plan.ToTimePlan());
    Generate(dice, own.SplitShare(0.97));
    TightenBound(m_latest, own.SplitShare(1));
    const double after = m_goal.GetScore(m_plan.ToTimePlan());
    m_credit +=
        (after > before ? (after - before) / std::max(m_best, after) : 0) - own.GetSpent() / whole;
}

void
RelaySearch::StartCold(Dice& dice, Budget& budget)
{
    const auto sensors = static_cast<double>(ListSensorsFrom(m_supply).size());
    const double seedWork = 1e6 + 30 * sensors * sensors * sensors;
    Seed(std::min(0.1 * seedWork, 0.02 * budget.GetWorkLeft()), dice, budget);
    Generate(dice, budget.SplitShare(0.25));
    if (!IsDone() && m_seed && m_score > 0.7 * m_seed->GetScore())
    {
        // Relaying costs little here, and good covers are what counts.
        Seed(std::min(2 * seedWork, 0.7 * budget.GetWorkLeft()), dice, budget);
        if (m_seed->GetPlan().covers.size() > m_mostCovers / 4)
        {
            m_program.reset();
        }
    }
    Generate(dice, budget.SplitShare(0.94));
    TightenBound(m_steady, budget.SplitShare(0.5));
    TightenBound(m_latest, budget.SplitShare(1));
}

std::vector<double>
RelaySearch::GetUsableStamina() const
{
    std::vector<double> stamina = GetRelayFreeStamina(*m_relaying, m_supply);
    for (std::size_t sensor = 0; sensor < stamina.size(); ++sensor)
    {
        stamina[sensor] = m_paths.next[sensor] == Relaying::NOWHERE ? 0 : stamina[sensor];
    }
    return stamina;
}

void
RelaySearch::Seed(double work, Dice& dice, Budget& budget)
{
    const std::vector<double> stamina = GetUsableStamina();
    const double total = std::accumulate(stamina.begin(), stamina.end(), 0.0);
    if (m_goal.GetProblem().quota == 0 || (m_goal.FixesLifetime() && total < m_goal.GetCapacity()))
    {
        Suggest(PlanOneByOne(stamina));
        return;
    }
    m_seed = std::make_unique<LifetimeSearch>(m_goal);
    m_seed->Run(stamina, dice, budget.Split(work, work / (1 + budget.GetWorkLeft())));
    if (m_seed->GetPlan().covers.empty() && !m_seed->IsProved() && m_plan.subsets.empty())
    {
        m_seed->Run(stamina, dice, budget.SplitShare(0.9));
    }
    Suggest(m_seed->GetPlan());
    m_bound = std::min(m_bound, m_seed->GetBound());
}

void
RelaySearch::Resume(Dice& dice, Budget budget)
{
    m_goodGap = LifetimeSearch::TOLERANCE / 2;
    Generate(dice, budget.SplitShare(1));
}

const RoutedPlan&
RelaySearch::GetPlan() const
{
    return m_plan;
}

double
RelaySearch::GetScore() const
{
    return m_score;
}

double
RelaySearch::GetBound() const
{
    return m_bound;
}

double
RelaySearch::GetBoundFor(const std::vector<double>& supply) const
{
    const double plain = GetRelayFreeBound(supply);
    if (!m_proof)
    {
        return plain;
    }
    return std::min(plain, m_goal.GetBound(m_proof->MakeCut(m_proof->prices.cutoff, supply)));
}

double
RelaySearch::GetRelayFreeBound(const std::vector<double>& supply) const
{
    const std::vector<double> stamina = GetRelayFreeStamina(*m_relaying, supply);
    if (m_goal.GetProblem().quota == 0 && !m_goal.FixesLifetime())
    {
        return std::accumulate(stamina.begin(), stamina.end(), 0.0);
    }
    return m_seed ? m_seed->GetBoundFor(stamina) : m_goal.GetBound(stamina);
}

bool
RelaySearch::IsProved() const
{
    return m_score >= (1 - LifetimeSearch::TOLERANCE) * m_bound;
}

bool
RelaySearch::IsDone() const
{
    return m_score >= (1 - m_goodGap) * m_bound;
}

bool
RelaySearch::Lasts() const
{
    return !IsShort(m_plan.lifetime);
}

bool
RelaySearch::IsShort(double lifetime) const
{
    return m_goal.FixesLifetime() && lifetime < (1 - 1e-8) * m_goal.GetCapacity();
}

double
RelaySearch::Rate(const TimePlan& plan) const
{
    return IsShort(plan.lifetime) ? plan.lifetime : m_goal.GetScore(plan);
}

void
RelaySearch::Offer(RoutedPlan plan)
{
    ReportTracer tracer(*m_relaying);
    plan.Fit(m_goal, m_supply, tracer);
    if (const double score = Rate(plan.ToTimePlan()); score >= m_score)
    {
        m_score = score;
        m_plan = std::move(plan);
    }
}

void
RelaySearch::PrepareProgram(Budget& budget)
{
    if (!m_program)
    {
        m_program = std::make_unique<FlowProgram>(m_goal,
                                                  m_relaying,
                                                  m_paths.next,
                                                  m_supply,
                                                  m_plan.lifetime);
        for (const RoutedSubset& subset : m_plan.subsets)
        {
            for (const RoutedSubset::Carrier& carrier : subset.carriers)
            {
                m_program->AddHop(carrier.sensor, carrier.next);
            }
            budget.Spend(20.0 * static_cast<double>(subset.carriers.size()));
        }
        m_suggested.push_back(m_plan.ToTimePlan());
    }
    else
    {
        m_program->SetSupply(m_supply, m_plan.lifetime);
    }
    for (const TimePlan& plan : std::exchange(m_suggested, {}))
    {
        const std::size_t count = plan.covers.size();
        const std::size_t size = count > m_mostCovers ? 1 + 4 * count / m_mostCovers : 1;
        TimePlan bundle;
        for (std::size_t k = 0; k < count; ++k)
        {
            bundle.Add(plan.covers[k], plan.times[k]);
            if (bundle.covers.size() == size || k + 1 == count)
            {
                m_program->AddBundle(std::exchange(bundle, {}));
            }
        }
    }
}

void
RelaySearch::Generate(Dice& dice, Budget budget)
{
    if (m_plan.subsets.empty() || IsDone() || budget.IsSpent())
    {
        m_suggested.clear();
        return;
    }
    PrepareProgram(budget);
    m_pricing.Restart();
    TimePlan optimum;
    HopFlows flows;
    const auto offerOptimum = [&] {
        ReportTracer tracer(*m_relaying);
        Offer(PeelFlows(optimum, flows, tracer));
    };
    bool solved = true;
    for (bool first = true; solved && !budget.IsSpent(); first = false)
    {
        const double start = budget.GetSpent();
        solved = m_program->Solve(budget);
        m_entryWork = first ? budget.GetSpent() : m_entryWork;
        if (!solved && !first)
        {
            offerOptimum(); // where Clp was stopped may be no plan
        }
        optimum = m_program->GetPlan();
        flows = m_program->GetFlows();
        if (solved && optimum.lifetime > 100 * m_program->GetScale())
        {
            m_program->SetSupply(m_supply, optimum.lifetime); // the scale may have capped it
        }
        else if (solved &&
                 (optimum.covers.empty() || Rate(optimum) >= (1 - m_goodGap / 2) * m_bound ||
                  !Price(optimum, budget.GetSpent() - start, dice, budget)))
        {
            break;
        }
    }
    if (!optimum.covers.empty())
    {
        offerOptimum();
    }
}

RelayQuote
RelaySearch::AskProgram(Budget& budget)
{
    m_latest = m_program->GetPrices();
    const double trifle = 1e-9 * m_score / static_cast<double>(m_supply.size());
    for (std::size_t sensor = 0; sensor < m_supply.size(); ++sensor)
    {
        m_latest.sensors[sensor] += m_supply[sensor] > 0 ? trifle / m_fullSupply[sensor] : 0;
    }
    DriftTo(m_steady, m_latest);
    RelayQuote quote = QuoteRelays(*m_relaying, m_latest);
    budget.Spend(quote.paths.work);
    return quote;
}

bool
RelaySearch::Price(const TimePlan& optimum, double programWork, Dice& dice, Budget& budget)
{
    const RelayQuote quote = AskProgram(budget);
    const Prices& prices = quote.prices;
    m_program->Trim();
    m_program->AddPaths(quote.paths, {});
    Sensors members;
    const auto add = [&](const Sensors& cover) {
        members.insert(members.end(), cover.begin(), cover.end());
        return m_program->AddCover(cover);
    };
    const auto priceExactly = [&](double work) {
        const CheapCovers cheap = PriceExactly(prices, prices.cutoff, true, budget.Split(work));
        NoteBound(quote, cheap.bound);
        std::for_each(cheap.covers.begin(), cheap.covers.end(), add);
        return cheap.complete;
    };

    const bool easy = m_list || m_goal.GetProblem().quota == 0;
    bool complete = easy && priceExactly(0);
    const double before = budget.GetSpent();
    if (!easy &&
        m_pricing.Price(add, optimum, prices, programWork, dice, budget.SplitShare(1)) == 0 &&
        !m_program->HasNewColumns())
    {
        const double work = std::max(1e5, 2 * (budget.GetSpent() - before));
        if (!m_goal.PricesBreach() && optimum.Fills(m_goal.GetProblem().bandwidth))
        {
            m_list = CoverList::Make(m_draft,
                                     ListSensorsFrom(GetUsableStamina()),
                                     budget.Split(2 * work, 0.7));
        }
        complete = priceExactly(work);
    }
    m_program->AddPaths(quote.paths, std::move(members));
    return m_program->HasNewColumns() || !complete;
}

CheapCovers
RelaySearch::PriceExactly(const Prices& prices, double cutoff, bool hasty, Budget budget)
{
    if (m_goal.GetProblem().quota > 0)
    {
        return m_list ? m_list->FindCheapest(prices.sensors, cutoff)
                      : FindCheapestCover(m_draft,
                                          prices.sensors,
                                          cutoff,
                                          hasty,
                                          budget,
                                          prices.breach);
    }
    CheapCovers cheap{{}, cutoff, true}; // any one sensor is a cover
    for (uint32_t sensor = 0; sensor < prices.sensors.size(); ++sensor)
    {
        if (prices.sensors[sensor] < cutoff)
        {
            cheap.covers.push_back({sensor});
            cheap.bound = std::min(cheap.bound, prices.sensors[sensor]);
        }
    }
    return cheap;
}

void
RelaySearch::TightenBound(const Prices& joules, Budget budget)
{
    if (joules.sensors.empty() || IsDone() || budget.IsSpent())
    {
        return;
    }
    const RelayQuote quote = QuoteRelays(*m_relaying, joules);
    budget.Spend(quote.paths.work);
    const Cut cut = quote.MakeCut(0, m_supply);
    // The least cost of a cover lies between these, if it is to be of any use.
    double low = m_goal.GetLeast(cut, m_bound);
    double high = m_goal.GetLeast(cut, m_score);
    for (int step = 0; step < 30 && low < high && high < UNAVAILABLE && !IsDone(); ++step)
    {
        const double aim = (low + high) / 2;
        if (aim <= 0 || budget.IsSpent())
        {
            return;
        }
        const CheapCovers cheap = PriceExactly(quote.prices, aim, false, budget.SplitShare(0.4));
        NoteBound(quote, cheap.bound);
        if (cheap.complete && !cheap.covers.empty())
        {
            return;
        }
        low = std::max(low, cheap.bound);
        high = cheap.complete ? high : aim;
    }
}

void
RelaySearch::NoteBound(const RelayQuote& quote, double least)
{
    if (const double bound = m_goal.GetBound(quote.MakeCut(least, m_supply)); bound < m_bound)
    {
        m_bound = bound;
        m_proof = quote;
        m_proof->prices.cutoff = least;
    }
}

} // namespace ns3::wsn
