// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OPEN_STREAM_H
#define WSN_OPEN_STREAM_H

#include "ns3/random-variable-stream.h"

namespace ns3::wsn
{

/** @return the uniform numbers of one of ns-3's streams, from its start */
inline Ptr<UniformRandomVariable>
OpenStream(int64_t stream)
{
    auto random = CreateObject<UniformRandomVariable>();
    random->SetStream(stream);
    return random;
}

} // namespace ns3::wsn

#endif // WSN_OPEN_STREAM_H
