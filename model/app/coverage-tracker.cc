// SPDX-License-Identifier: GPL-2.0-only

#include "coverage-tracker.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"

#include <typeinfo>
#include <utility>

namespace ns3::wsn
{

CoverageTracker::CoverageTracker(std::shared_ptr<MovingDiscs> discs,
                                 const std::vector<Ptr<MobilityModel>>& sensors,
                                 const std::vector<Ptr<MobilityModel>>& targets)
    : m_discs(std::move(discs))
{
    for (const auto* models : {&sensors, &targets})
    {
        for (uint32_t index = 0; index < models->size(); ++index)
        {
            if (MobilityModel* model = PeekPointer((*models)[index]))
            {
                // Another model may accelerate from rest, or tell of a change only when asked.
                const bool announces = typeid(*model) == typeid(ConstantPositionMobilityModel) ||
                                       typeid(*model) == typeid(ConstantVelocityMobilityModel);
                m_movers.push_back({this, model, index, models == &sensors, announces});
            }
        }
    }
    for (Mover& mover : m_movers)
    {
        m_restless.push_back(&mover);
        if (mover.announces)
        {
            mover.model->TraceConnectWithoutContext("CourseChange",
                                                    MakeCallback(&Mover::Wake, &mover));
        }
    }
}

CoverageTracker::~CoverageTracker()
{
    for (Mover& mover : m_movers)
    {
        mover.model->TraceDisconnectWithoutContext("CourseChange",
                                                   MakeCallback(&Mover::Wake, &mover));
    }
}

void
CoverageTracker::Mover::Wake(Ptr<const MobilityModel> /* changed */)
{
    if (!std::exchange(listed, true))
    {
        tracker->m_restless.push_back(this);
    }
}

bool
CoverageTracker::Update()
{
    const uint64_t version = m_discs->GetVersion();
    // Asking a model may fire its CourseChange, whose listeners may move others.
    for (std::size_t i = 0; i < m_restless.size();)
    {
        Mover& mover = *m_restless[i];
        const Vector at = mover.model->GetPosition();
        if (mover.isSensor)
        {
            m_discs->MoveSensor(mover.index, {at.x, at.y, at.z});
        }
        else
        {
            m_discs->MoveTarget(mover.index, {at.x, at.y, at.z});
        }
        mover.listed = !mover.announces || mover.model->GetVelocity() != Vector();
        if (mover.listed)
        {
            ++i;
            continue;
        }
        m_restless[i] = m_restless.back();
        m_restless.pop_back();
    }
    return m_discs->GetVersion() != version;
}

bool
CoverageTracker::IsAtRest() const
{
    return m_restless.empty();
}

const CoverageMap&
CoverageTracker::GetMap() const
{
    return m_discs->GetMap();
}

} // namespace ns3::wsn
