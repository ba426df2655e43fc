// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERAGE_FILE_H
#define WSN_COVERAGE_FILE_H

#include "helper/input/id-list.h"
#include "helper/input/tables/table-survey.h"

#include "ns3/wsn-deployment.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

// The options' words for the values of CoverageFormat and MatrixRows, in their order.
constexpr std::array<const char*, 3> COVERAGE_FORMATS{"pairs", "matrix", "orlib"};
constexpr std::array<const char*, 2> MATRIX_ROWS{"sensors", "targets"};

/** What a coverage file holds. */
struct GivenMap
{
    CoverageMap map;
    IdList sensors;
    IdList targets;
    CoverageFormat format{};
    std::optional<MatrixRows> matrixRows; //!< how a matrix was read
    std::vector<std::string> notes;       //!< for the user
};

/**
 * @param format found from the content, if not given
 * @param rows likewise; giving it implies a matrix
 * @param options whose columns imply pairs
 * @throws std::invalid_argument naming the line, if the file is faulty or too large
 */
GivenMap ReadCoverageFile(TextFile file,
                          std::optional<CoverageFormat> format = {},
                          std::optional<MatrixRows> rows = {},
                          const FileOptions& options = {});

/** CoverageMap::CheckSize(), with the file and the line in its refusal. */
void CheckSizeAt(const std::string& path,
                 std::size_t line,
                 uint64_t sensors,
                 uint64_t targets,
                 uint64_t links);

} // namespace ns3::wsn

#endif // WSN_COVERAGE_FILE_H
