// SPDX-License-Identifier: GPL-2.0-only

#include "propagation.h"

#include "model/attribute-tools.h"

#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/pointer.h"

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <stdexcept>
#include <vector>

namespace ns3::wsn
{

namespace
{

constexpr double MID_BAND = 2.44e9;

/** Log-distance from the loss of free space at MID_BAND, where ns-3's default is for 5.15 GHz. */
constexpr const char* IN_BAND = "log-distance-2.4ghz";

/** A model in a chain. */
struct LossStage
{
    std::string name; //!< in its one spelling
    TypeId type;
};

LossStage
FindLossModel(const std::string& name)
{
    static const std::vector<LossStage> shortNames{
        {"log-distance", LogDistancePropagationLossModel::GetTypeId()},
        {IN_BAND, LogDistancePropagationLossModel::GetTypeId()},
        {"friis", FriisPropagationLossModel::GetTypeId()},
        {"nakagami", NakagamiPropagationLossModel::GetTypeId()}};
    for (const LossStage& stage : shortNames)
    {
        if (name == stage.name || name == stage.type.GetName())
        {
            return stage;
        }
    }
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(name, &type) || !type.HasConstructor() ||
        !type.IsChildOf(PropagationLossModel::GetTypeId()))
    {
        throw std::invalid_argument(
            "the valid propagation models are log-distance, log-distance-2.4ghz, friis, nakagami "
            "and the TypeId name of any subclass of ns3::PropagationLossModel, or several joined "
            "by +");
    }
    TypeId::AttributeInformation condition;
    if (type.LookupAttributeByName("ChannelConditionModel", &condition))
    {
        throw std::invalid_argument(type.GetName() +
                                    " needs a model of the channel's condition; build both in a "
                                    "script, and set the link's LossModel");
    }
    return {type.GetName(), type};
}

std::vector<std::string>
SplitChain(const std::string& text)
{
    std::vector<std::string> names;
    boost::split(names, text, boost::is_any_of("+"));
    return names;
}

bool
HasOwnReferenceLoss()
{
    TypeId::AttributeInformation reference;
    LogDistancePropagationLossModel::GetTypeId().LookupAttributeByName("ReferenceLoss", &reference);
    return HasChangedDefault(reference);
}

std::vector<LossStage>
ReadChain(const std::string& text)
{
    const std::vector<std::string> names = SplitChain(text);
    std::vector<LossStage> stages(names.size());
    std::transform(names.begin(), names.end(), stages.begin(), FindLossModel);
    if (stages.size() == 1 && stages[0].name == "nakagami")
    {
        throw std::invalid_argument("nakagami only fades, and loses nothing with distance; chain "
                                    "it, as in log-distance+nakagami");
    }
    for (const LossStage& stage : stages)
    {
        if (stage.name == IN_BAND && HasOwnReferenceLoss())
        {
            throw std::invalid_argument(stage.name + " sets the ReferenceLoss itself; use "
                                                     "log-distance with a ReferenceLoss of yours");
        }
    }
    return stages;
}

LossTraits::Variation
GetVariation(const std::string& type)
{
    static const std::set<std::string> steady{"ns3::Cost231PropagationLossModel",
                                              "ns3::FixedRssLossModel",
                                              "ns3::FriisPropagationLossModel",
                                              "ns3::ItuR1411LosPropagationLossModel",
                                              "ns3::ItuR1411NlosOverRooftopPropagationLossModel",
                                              "ns3::Kun2600MhzPropagationLossModel",
                                              "ns3::LogDistancePropagationLossModel",
                                              "ns3::MatrixPropagationLossModel",
                                              "ns3::OkumuraHataPropagationLossModel",
                                              "ns3::RangePropagationLossModel",
                                              "ns3::ThreeLogDistancePropagationLossModel",
                                              "ns3::TwoRayGroundPropagationLossModel"};
    if (steady.count(type) > 0)
    {
        return LossTraits::STEADY;
    }
    return type == "ns3::NakagamiPropagationLossModel" || type == "ns3::RandomPropagationLossModel"
               ? LossTraits::DRAWN
               : LossTraits::UNKNOWN;
}

bool
GrowsWithDistance(const PropagationLossModel& model, const std::string& type)
{
    const auto read = [&](const char* name) { return ReadAttribute<DoubleValue>(model, name); };
    if (type == "ns3::LogDistancePropagationLossModel")
    {
        return read("Exponent") >= 0;
    }
    if (type == "ns3::ThreeLogDistancePropagationLossModel")
    {
        return std::min({read("Exponent0"), read("Exponent1"), read("Exponent2")}) >= 0 &&
               read("ReferenceLoss") >= 0;
    }
    if (type == "ns3::NakagamiPropagationLossModel")
    {
        return read("m0") >= read("m1") && read("m1") >= read("m2");
    }
    return type == "ns3::FriisPropagationLossModel" || type == "ns3::RangePropagationLossModel" ||
           type == "ns3::FixedRssLossModel" || type == "ns3::RandomPropagationLossModel";
}

} // namespace

std::string
SpellPropagation(const std::string& names)
{
    std::string spelling;
    for (const LossStage& stage : ReadChain(names))
    {
        spelling += (spelling.empty() ? "" : "+") + stage.name;
    }
    return spelling;
}

Ptr<PropagationLossModel>
MakePropagation(const std::string& names)
{
    Ptr<PropagationLossModel> first;
    Ptr<PropagationLossModel> last;
    for (const auto& [name, type] : ReadChain(names))
    {
        ObjectFactory factory(type.GetName());
        TypeId::AttributeInformation frequency;
        if (type.LookupAttributeByName("Frequency", &frequency) && !HasChangedDefault(frequency))
        {
            factory.Set("Frequency", DoubleValue(MID_BAND));
        }
        const auto model = factory.Create<PropagationLossModel>();
        if (name == IN_BAND)
        {
            constexpr double WAVELENGTH = 299'792'458 / MID_BAND;
            const double meters = ReadAttribute<DoubleValue>(*model, "ReferenceDistance");
            model->SetAttribute("ReferenceLoss",
                                DoubleValue(20 * std::log10(4 * M_PI * meters / WAVELENGTH)));
        }
        if (last)
        {
            last->SetNext(model);
        }
        first = first ? first : model;
        last = model;
    }
    return first;
}

bool
IsMeantFor5Ghz(const std::string& names)
{
    const std::vector<std::string> stages = SplitChain(names);
    return std::find(stages.begin(), stages.end(), "log-distance") != stages.end() &&
           !HasOwnReferenceLoss();
}

LossTraits
InspectLoss(const Ptr<PropagationLossModel>& chain)
{
    LossTraits traits;
    for (Ptr<PropagationLossModel> model = chain; model; model = model->GetNext())
    {
        const std::string type = model->GetInstanceTypeId().GetName();
        traits.variation = std::max(traits.variation, GetVariation(type));
        traits.growsWithDistance = traits.growsWithDistance && GrowsWithDistance(*model, type);
        std::string values;
        const auto add = [&](const std::string& name, const auto& value, const auto& checker) {
            // An object would be spelled as its address, which differs from run to run.
            if (dynamic_cast<const PointerValue*>(&value) == nullptr)
            {
                values += (values.empty() ? "[" : "|") + name.substr(name.rfind(':') + 1) + "=" +
                          value.SerializeToString(checker);
            }
        };
        VisitAttributes(*model, Object::GetTypeId(), add);
        traits.settings.append(model == chain ? "" : "+").append(type).append(values);
        traits.settings += values.empty() ? "" : "]";
    }
    return traits;
}

} // namespace ns3::wsn
