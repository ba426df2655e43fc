// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FORMS_H
#define WSN_FORMS_H

#include "options.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/nstime.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

namespace ns3::wsn
{

using Text = const std::string&;

/** How an option's text becomes a value, and how a result records that value. */
template <typename Value>
struct Form
{
    Kind kind;
    std::function<Value(Text text)> parse; //!< throws std::invalid_argument
    std::function<Json(const Value& value)> spell;
};

/** @return the form of a value that is recorded as it is */
template <typename Value, typename Parse>
Form<Value>
Plain(Kind kind, const Parse& parse)
{
    return {kind, parse, [](const Value& value) { return Json(value); }};
}

Form<double> NumberFrom(double least, double most);
Form<double> LevelFrom(double least, double most);
Form<uint64_t> CountFrom(uint64_t least, uint64_t most);

/** A count from 1, or a word that stands for `meaning`. */
Form<uint64_t> CountOr(Text word, uint64_t meaning, uint64_t most);

/** A time above 0; or 0 for the word, if there is one. */
Form<Time> Span(Text word = "");

Form<bool> Switch();
Form<std::string> OneOf(const std::vector<std::string>& names);

/** A path that is not empty. */
Form<std::string> PathOf(Kind kind);

/** For options that take a word or a number. @throws listing the words, if it is neither */
void RequireNumber(Text text, Text valid);

// Declared only for their types: the attribute value that holds each of those.
DoubleValue HolderOf(double value);
UintegerValue HolderOf(uint64_t value);
TimeValue HolderOf(const Time& value);
BooleanValue HolderOf(bool value);
StringValue HolderOf(Text value);

} // namespace ns3::wsn

#endif // WSN_FORMS_H
