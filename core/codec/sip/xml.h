#pragma once

// pugixml knows no namespaces, and senders choose their own prefixes.

#include <pugixml.hpp>

#include <string_view>

namespace watchdeck::sip {

[[nodiscard]] inline std::string_view localName(const pugi::xml_node& node)
{
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1);
}

/// The first element of that name, at any depth.
[[nodiscard]] inline pugi::xml_node findElement(const pugi::xml_node& top, std::string_view name)
{
    return top.find_node([&](const pugi::xml_node& node) { return localName(node) == name; });
}

} // namespace watchdeck::sip
