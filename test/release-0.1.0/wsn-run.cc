// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/wsn-programs.h"

int
main(int argc, char* argv[])
{
    return ns3::wsn::RunProgram(argc, argv);
}
