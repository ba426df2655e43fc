// SPDX-License-Identifier: GPL-2.0-only

#include "report-tag.h"

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(ReportTag);

TypeId
ReportTag::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::ReportTag")
                                  .SetParent<Tag>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<ReportTag>();
    return tid;
}

TypeId
ReportTag::GetInstanceTypeId() const
{
    return GetTypeId();
}

uint32_t
ReportTag::GetSerializedSize() const
{
    return 3 * sizeof(uint32_t) + sizeof(uint64_t);
}

void
ReportTag::Serialize(TagBuffer buffer) const
{
    buffer.WriteU32(report.sensor);
    buffer.WriteU32(report.samples);
    buffer.WriteU64(report.oldestSample.GetTimeStep());
    buffer.WriteU32(report.hops);
}

void
ReportTag::Deserialize(TagBuffer buffer)
{
    report.sensor = buffer.ReadU32();
    report.samples = buffer.ReadU32();
    report.oldestSample = TimeStep(buffer.ReadU64());
    report.hops = buffer.ReadU32();
}

void
ReportTag::Print(std::ostream& os) const
{
    os << "sensor=" << report.sensor << " samples=" << report.samples
       << " oldestSample=" << report.oldestSample << " hops=" << report.hops;
}

} // namespace ns3::wsn
