// SPDX-License-Identifier: GPL-2.0-only

#include "motion-watcher.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"

#include <typeinfo>
#include <utility>

namespace ns3::wsn
{

MotionWatcher::MotionWatcher(const std::vector<Ptr<MobilityModel>>& models)
{
    for (uint32_t index = 0; index < models.size(); ++index)
    {
        if (MobilityModel* model = PeekPointer(models[index]))
        {
            // Another model may accelerate from rest, or tell of a change only when asked.
            const bool announces = typeid(*model) == typeid(ConstantPositionMobilityModel) ||
                                   typeid(*model) == typeid(ConstantVelocityMobilityModel);
            m_movers.push_back({this, model, index, announces});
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

MotionWatcher::~MotionWatcher()
{
    for (Mover& mover : m_movers)
    {
        mover.model->TraceDisconnectWithoutContext("CourseChange",
                                                   MakeCallback(&Mover::Wake, &mover));
    }
}

void
MotionWatcher::Mover::Wake(Ptr<const MobilityModel> /* changed */)
{
    if (!std::exchange(listed, true))
    {
        watcher->m_restless.push_back(this);
    }
}

void
MotionWatcher::Update(const std::function<void(uint32_t, const Point&)>& tell)
{
    // Asking a model may fire its CourseChange, whose listeners may move others.
    for (std::size_t i = 0; i < m_restless.size();)
    {
        Mover& mover = *m_restless[i];
        const Vector at = mover.model->GetPosition();
        tell(mover.index, {at.x, at.y, at.z});
        mover.listed = !mover.announces || mover.model->GetVelocity() != Vector();
        if (mover.listed)
        {
            ++i;
            continue;
        }
        m_restless[i] = m_restless.back();
        m_restless.pop_back();
    }
}

bool
MotionWatcher::IsAtRest() const
{
    return m_restless.empty();
}

} // namespace ns3::wsn
