// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_REPORT_TAG_H
#define WSN_REPORT_TAG_H

#include "ns3/tag.h"
#include "ns3/wsn-report.h"

namespace ns3::wsn
{

/** Describes a report without adding to its packet's size, which is the user's to choose. */
class ReportTag : public Tag
{
  public:
    static TypeId GetTypeId();
    TypeId GetInstanceTypeId() const override;
    uint32_t GetSerializedSize() const override;
    void Serialize(TagBuffer buffer) const override;
    void Deserialize(TagBuffer buffer) override;
    void Print(std::ostream& os) const override;

    Report report;
};

} // namespace ns3::wsn

#endif // WSN_REPORT_TAG_H
