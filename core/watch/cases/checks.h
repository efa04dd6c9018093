#pragma once

#include "core/watch/cases/case_facts.h"

namespace watchdeck::cases {

// Each says what is out of bounds.

[[nodiscard]] Result<void> checkText(std::string_view text);
[[nodiscard]] Result<void> check(const RescueUnit& unit);
[[nodiscard]] Result<void> check(const Assignment& each);
[[nodiscard]] Result<void> check(const Sitrep& sitrep);
[[nodiscard]] Result<void> check(const Procedure& procedure);
[[nodiscard]] Result<void> check(const Record& record);
[[nodiscard]] Result<void> check(const Case& whole);

/// The first failure among the items.
template <class Items, class Check>
[[nodiscard]] Result<void> checkEach(const Items& items, Check checkOne)
{
    for (const auto& item : items) {
        if (Result<void> checked = checkOne(item); !checked) {
            return checked;
        }
    }
    return {};
}

} // namespace watchdeck::cases
