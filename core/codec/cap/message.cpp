#include "core/codec/cap/message.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <fmt/core.h>
#include <pugixml.hpp>

#include <algorithm>
#include <sstream>

namespace watchdeck::cap {

namespace {

std::string token(std::string_view text)
{
    std::string legal = legalText(text);
    const auto isBarred = [](char c) {
        return std::string_view(" \n,<&").find(c) != std::string_view::npos;
    };
    std::ranges::replace_if(legal, isBarred, '-');
    return legal;
}

std::string timeOf(Time time)
{
    return formatIsoTime(time).substr(0, 19) + "-00:00";
}

std::string addressList(const std::vector<std::string>& addresses)
{
    std::string list;
    for (std::string address : addresses) {
        std::ranges::replace(address, '"', '\'');
        list += fmt::format("{}\"{}\"", list.empty() ? "" : " ", address);
    }
    return list;
}

/// An empty text adds nothing.
void add(pugi::xml_node parent, const char* name, std::string_view text)
{
    if (!text.empty()) {
        parent.append_child(name).text() = legalText(text).c_str();
    }
}

void writeInfo(pugi::xml_node info, const Message& message)
{
    add(info, "language", "en-GB");
    for (const std::string& category : message.categories) {
        add(info, "category", category);
    }
    add(info, "event", message.event);
    add(info, "urgency", message.urgency);
    add(info, "severity", message.severity);
    add(info, "certainty", message.certainty);
    add(info, "onset", message.onset ? timeOf(*message.onset) : "");
    add(info, "senderName", message.senderName);
    add(info, "headline", message.headline);
    add(info, "description", message.description);
    add(info, "instruction", message.instruction);
    add(info, "contact", message.contact);
    for (const auto& [name, value] : message.parameters) {
        if (!value.empty()) {
            const pugi::xml_node parameter = info.append_child("parameter");
            add(parameter, "valueName", name);
            add(parameter, "value", value);
        }
    }
    if (const auto& area = message.area) {
        const pugi::xml_node node = info.append_child("area");
        add(node, "areaDesc", area->description);
        const auto point = [](Position place) {
            return fmt::format("{:.6f},{:.6f}", place.lat, place.lon);
        };
        if (area->polygon.size() < 3) {
            add(node, "circle", fmt::format("{} {:g}", point(area->centre), area->radiusKm));
            return;
        }
        std::string ring;
        for (const Position corner : area->polygon) {
            ring += point(corner) + ' ';
        }
        add(node, "polygon", ring + point(area->polygon.front()));
    }
}

} // namespace

std::string legalText(std::string_view text)
{
    std::string legal;
    while (!text.empty()) {
        const std::size_t length = utf8Length(text);
        const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
        const bool isControl = static_cast<unsigned char>(text.front()) < ' ' && character != "\n";
        const bool isBarred = character == "\xEF\xBF\xBE" || character == "\xEF\xBF\xBF";
        legal += length == 0 || isControl || isBarred ? " " : character;
        text.remove_prefix(character.size());
    }
    return legal;
}

std::string toXml(const Message& message)
{
    pugi::xml_document document;
    pugi::xml_node declaration = document.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    pugi::xml_node alert = document.append_child("alert");
    alert.append_attribute("xmlns") = "urn:oasis:names:tc:emergency:cap:1.2";
    add(alert, "identifier", token(message.identifier));
    add(alert, "sender", token(message.sender));
    add(alert, "sent", timeOf(message.sent));
    add(alert, "status", message.status);
    add(alert, "msgType", message.updates ? verbatim("Update") : verbatim("Alert"));
    add(alert, "scope", verbatim("Private"));
    add(alert, "addresses", addressList(message.addresses));
    if (const auto& earlier = message.updates) {
        add(alert, "references",
            fmt::format("{},{},{}", token(message.sender), token(earlier->identifier),
                        timeOf(earlier->sent)));
    }
    writeInfo(alert.append_child("info"), message);
    std::ostringstream out;
    document.save(out, "  ");
    return out.str();
}

} // namespace watchdeck::cap
