#include "core/anonymous/members.h"

#include "core/anonymous/beacon_code.h"
#include "core/anonymous/device_messages.h"
#include "core/anonymous/free_text.h"
#include "core/anonymous/vehicle_data.h"
#include "core/anonymous/words.h"
#include "core/base/json_value.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ble/sighting.h"
#include "core/codec/msi/words.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace watchdeck::anonymous {

namespace {

using Json = nlohmann::ordered_json;
using Label = StandIns::Label;
using msi::isOneOf;
using Changed = std::optional<std::string>;

bool isImpersonal(std::string_view key)
{
    return key.ends_with("_t") || isOneOf(key, {"t", "kind", "command", "class", "times", "samples",
                                                "area", "frequency", "bad_position"});
}

/// Elsewhere, one small word is taken for the name of a state or a type, and left alone.
bool holdsProse(std::string_view key)
{
    return isOneOf(key,
                   {"text",           "texts",       "title",    "note",        "notes",
                    "reason",         "remark",      "detail",   "to",          "from",
                    "subject",        "instance",    "source",   "link",        "links",
                    "bearers",        "reply_link",  "told",     "party",       "parties",
                    "values",         "words",       "summary",  "conclusion",  "situation",
                    "description",    "particulars", "sections", "destination", "observer",
                    "sender",         "vehicle",     "peer",     "home_port",   "handed_over_to",
                    "transferred_to", "checklist",   "centre"});
}

std::string_view textAt(const Json& object, const char* key)
{
    const auto found = object.find(key);
    return found != object.end() && found->is_string() ? found->get_ref<const std::string&>()
                                                       : std::string_view();
}

std::string withoutSeparators(std::string_view text)
{
    std::string key = keyOf(text);
    std::erase(key, ' ');
    return key;
}

} // namespace

/// The way through one object.
struct Members::Walk {
    Members& members;
    StandIns& standIns;
    std::string topic;

    /// Where a value stands: under `key` in `object`, which stands under `outer`.
    struct Place {
        std::string_view key;
        const Json& object;
        std::string_view outer;
    };

    void visitObject(Json& object, std::string_view outer)
    {
        // Digests of payloads, against which a name could be tried; and a path on this computer.
        for (const char* key : {"mark", "route_free_mark", "marks", "path"}) {
            if (topic.starts_with("unit") || topic == "report_finding") {
                object.erase(key);
            }
        }
        for (const auto& [key, value] : object.items()) {
            if (!isImpersonal(key)) {
                visit(value, {key, object, outer});
            }
        }
    }

    void visit(Json& value, const Place& place)
    {
        if (value.is_object()) {
            visitObject(value, place.key);
        } else if (value.is_array()) {
            for (Json& item : value) {
                visit(item, place);
            }
        } else if (value.is_string()) {
            value = rewrite(value.get_ref<const std::string&>(), place);
        } else if (value.is_number_integer() && place.key == "imo") {
            value = standIns.imo(value.get<int>());
        } else if (value.is_number_integer() && isOneOf(place.key, {"mmsi", "vessels", "imei"})) {
            value =
                rewrite(value.dump(), {place.key == "imei" ? "imei" : "mmsi", place.object, {}});
        } else if (value.is_number_integer() && value.get<std::int64_t>() > 1'000'000 &&
                   isOneOf(place.key, {"subject", "casualty", "to", "from", "beacon", "phone"})) {
            value = rewrite(value.dump(), place); // Typed without its quotes.
        }
    }

    [[nodiscard]] std::string rewrite(const std::string& value, const Place& place)
    {
        for (const auto way : {&Walk::asCode, &Walk::asDevice, &Walk::asMessage, &Walk::asName}) {
            if (auto changed = value.empty() ? Changed(value) : (this->*way)(value, place)) {
                return std::move(*changed);
            }
        }
        if (isOneOf(place.key, {"title", "situation"}) && members.m_titles.size() < kMaxDoubtful) {
            members.m_titles.insert(value);
        }
        const bool isToken =
            value.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") == std::string::npos;
        return rewriteText(
            standIns, value,
            {.findsNames = !isToken || holdsProse(place.key),
             .isOfTelephones = isOneOf(place.key, {"phone", "owner_phone", "sms_number", "number",
                                                   "caller", "contact"})});
    }

    // NOLINTNEXTLINE(readability-make-member-function-const): all the ways have one type.
    [[nodiscard]] Changed asCode(const std::string& value, const Place& place)
    {
        const std::string_view key = place.key;
        if (key == "mmsi" || key == "inmarsat_c") {
            const auto mmsi = Mmsi::parse(key == "mmsi" ? value : withoutSeparators(value));
            return mmsi ? Changed(standIns.mmsi(*mmsi).toString()) : std::nullopt;
        }
        if (key == "imei" || key == "beacon_imei") {
            return standIns.imei(withoutSeparators(value));
        }
        if (key == "beacon_id" || key == "hex_id") {
            return rewriteBeaconId(standIns, withoutSeparators(value));
        }
        if (key == "aircraft" && value.size() == 6 && isHex(value)) {
            return standIns.code(value);
        }
        if (isOneOf(key, {"call_sign", "doubted_call_sign", "aircraft"})) {
            return standIns.callSign(value);
        }
        return key == "digest" ? Changed(standIns.code(value)) : std::nullopt;
    }

    [[nodiscard]] Changed asDevice(const std::string& value, const Place& place)
    {
        if (topic.starts_with("ecall")) {
            if (isOneOf(place.key, {"file", "recording"})) {
                return verbatim("left out");
            }
            return isOneOf(place.key, {"call", "name", "identity", "given"})
                       ? Changed(standIns.code(value))
                       : std::nullopt;
        }
        if (place.key == "identity") {
            return rewriteText(standIns, ble::tidyIdentity(value).value_or(value));
        }
        if (topic.starts_with("homing") && isOneOf(place.key, {"subject", "beacon"}) &&
            isHex(toUpper(value)) && (value.size() == 8 || value.size() == 12)) {
            return value.size() == 8 ? standIns.code(value) : standIns.bluetooth(value);
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string payload(const std::string& bytes, const Json& object) const
    {
        if (topic == "unit_queue") {
            const auto packet =
                rewritePacket(standIns, {object.value("type", std::uint8_t{}), 0, bytes});
            return packet ? packet->payload : "";
        }
        return topic == "bad_message" || textAt(object, "to") == "shore"
                   ? rewritePayload(standIns, bytes)
                   : rewriteOrder(standIns, bytes).value_or("");
    }

    /// One message or ID, wrapped or not; or one on each line.
    [[nodiscard]] std::string pastedCodes(std::string_view text) const
    {
        std::string codes;
        const auto lines = split(trim(text), '\n');
        if (!rewriteBeaconCode(standIns, lines.back())) {
            codes = rewriteBeaconCode(standIns, text).value_or("");
        }
        for (const std::string_view line :
             codes.empty() ? lines : std::vector<std::string_view>()) {
            codes += rewriteBeaconCode(standIns, line).value_or(verbatim("left out")) + '\n';
        }
        return codes;
    }

    [[nodiscard]] Changed asMessage(const std::string& value, const Place& place)
    {
        if (place.key == "msd" || (place.key == "hex" && topic.starts_with("ecall"))) {
            return rewriteMsd(standIns, value);
        }
        if (place.key == "hex" && (place.object.contains("message_id") ||
                                   isOneOf(topic, {"bad_message", "unit_queue"}))) {
            return toHex(payload(fromHex(value).value_or(""), place.object));
        }
        if (place.key == "hex") {
            return rewriteBeaconId(standIns, value);
        }
        if (place.key == "text" && textAt(place.object, "type") == "unreadable_alert") {
            return verbatim("What came is left out."); // It quotes it.
        }
        if (place.key == "instance" && textAt(place.object, "subject") == "own_ship" &&
            toLower(value) != value) {
            return standIns.code(value); // A name and a text, with nothing between them.
        }
        if (place.key == "text" && isOneOf(topic, {"enter_beacon", "bulletin"})) {
            auto messages = rewriteAlertMessages(standIns, value);
            return messages ? std::move(*messages) : pastedCodes(value);
        }
        return std::nullopt;
    }

    [[nodiscard]] Changed doubtful(const std::string& value, Label label,
                                   bool isOfTelephones = false)
    {
        if (members.m_doubtful.size() < kMaxDoubtful) {
            std::string name = value;
            if (isOfTelephones) {
                std::erase_if(name, [](char c) { return c >= '0' && c <= '9'; });
            }
            members.m_doubtful.try_emplace(name, label);
            return rewriteText(standIns, value, {.isOfTelephones = isOfTelephones});
        }
        return standIns.name(value, label);
    }

    [[nodiscard]] Changed asName(const std::string& value, const Place& place)
    {
        const std::string_view key = place.key;
        const auto topicHas = [&](const char* word) {
            return topic.find(word) != std::string::npos;
        };
        if (key == "operator" ||
            (key == "to" && isOneOf(topic, {"hand_over_watch", "watch_handed_over"}))) {
            return standIns.name(value, Label::Officer);
        }
        if (isOneOf(key, {"by", "done_by", "handled_by", "officer"})) {
            return doubtful(value, Label::Officer);
        }
        if (key == "person" || key == "contact") {
            return doubtful(value, Label::Person, key == "contact");
        }
        if (key == "owner" || key == "station") {
            return standIns.name(value, key == "owner" ? Label::Person : Label::Station);
        }
        if (key != "name" && key != "doubted_name") {
            return std::nullopt;
        }
        if (topicHas("fence") || topicHas("duty") || isDigits(keyOf(value))) {
            return rewriteText(standIns, value);
        }
        if (topicHas("case") || place.object.contains("message_id") || topic == "vessel_removed") {
            return doubtful(value,
                            place.outer.starts_with("person") ? Label::Person : Label::Vessel);
        }
        if (place.object.contains("device") || topic == "enrol" || topicHas("crew") ||
            topicHas("device")) {
            return standIns.name(value, Label::Person);
        }
        const Label afloat = place.object.contains("aid_type") ? Label::Aid : Label::Vessel;
        return standIns.name(value, topicHas("coast") ? Label::Station : afloat);
    }
};

std::optional<std::string> Members::rewrite(std::string_view json, std::string_view topic)
{
    bool isTooDeep = false;
    const auto limitDepth = [&](int depth, Json::parse_event_t, const Json&) {
        isTooDeep = isTooDeep || depth > JsonValue::kMaxDepth;
        return !isTooDeep;
    };
    Json object = Json::parse(json, limitDepth, false);
    if (isTooDeep || !object.is_object()) {
        return std::nullopt;
    }
    if (topic.empty()) {
        topic = textAt(object, object.contains("command") ? "command" : "kind");
    }
    Walk{*this, m_standIns, std::string(topic)}.visitObject(object, {});
    return object.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void Members::settle()
{
    std::vector<std::pair<std::string, Label>> names;
    for (const auto& [text, label] : m_doubtful) {
        const bool isName = !m_titles.contains(text) && rewriteText(m_standIns, text) == text &&
                            !std::ranges::all_of(wordsOf(text), isCommon, &Word::key);
        if (isName) {
            names.emplace_back(text, label);
        }
    }
    for (const auto& [text, label] : names) {
        std::ignore = m_standIns.name(text, label);
    }
}

} // namespace watchdeck::anonymous
