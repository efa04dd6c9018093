#pragma once

#include "core/base/time.h"

#include <array>
#include <vector>

namespace watchdeck::cases {

/// A situation report in the IMO's form.
struct Sitrep {
    enum class Priority { Distress, Urgency, Safety, Routine };

    struct Heading {
        char letter;
        std::string_view title;
    };
    /// There is no I. The first six are the short form.
    static constexpr auto kHeadings =
        std::to_array<Heading>({{'A', "IDENTITY OF CASUALTY"},
                                {'B', "POSITION"},
                                {'C', "SITUATION"},
                                {'D', "NUMBER OF PERSONS AT RISK"},
                                {'E', "ASSISTANCE REQUIRED"},
                                {'F', "COORDINATING RCC"},
                                {'G', "DESCRIPTION OF CASUALTY"},
                                {'H', "WEATHER ON SCENE"},
                                {'J', "INITIAL ACTIONS TAKEN"},
                                {'K', "SEARCH AREA"},
                                {'L', "COORDINATING INSTRUCTIONS"},
                                {'M', "FUTURE PLANS"},
                                {'N', "ADDITIONAL INFORMATION / CONCLUSION"}});
    static constexpr std::size_t kShortForm = 6;

    int number = 0;
    Time issuedAt;
    Priority priority = Priority::Distress;
    std::string from;
    std::string to;
    bool isFinal = false;
    std::vector<std::string> sections; ///< In the order of kHeadings. An empty one is left out.

    /// As it is sent.
    [[nodiscard]] std::string text() const;

    static void fields(auto& self, auto& field)
    {
        field("number", self.number);
        field("issued_t", self.issuedAt);
        field("priority", self.priority);
        field("from", self.from);
        field("to", self.to);
        field("final", self.isFinal);
        field("sections", self.sections);
    }
};

constexpr auto enumNames(Sitrep::Priority)
{
    return std::to_array<std::string_view>({"distress", "urgency", "safety", "routine"});
}

} // namespace watchdeck::cases
