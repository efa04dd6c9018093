#pragma once

#include "core/codec/cap/message.h"

#include <pugixml.hpp>

#include <sstream>

namespace watchdeck::cases {

inline pugi::xml_node addText(pugi::xml_node parent, const char* name, std::string_view text)
{
    const pugi::xml_node node = parent.append_child(name);
    node.text() = cap::legalText(text).c_str();
    return node;
}

[[nodiscard]] inline std::string saved(pugi::xml_document& document)
{
    pugi::xml_node declaration = document.prepend_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    std::ostringstream out;
    document.save(out, "  ");
    return out.str();
}

} // namespace watchdeck::cases
