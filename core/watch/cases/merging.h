#pragma once

#include "core/watch/cases/case.h"

namespace watchdeck::cases {

/// Gives a text that is empty the value.
inline void fill(std::string& text, std::string_view value)
{
    if (text.empty()) {
        text = value;
    }
}

/// Adds another case's alerts, persons and the rest, and takes from it whatever this one lacks.
void absorb(Case& whole, const Case& other, const std::string& reason);

} // namespace watchdeck::cases
