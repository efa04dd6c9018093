#pragma once

#include "core/codec/msi/message.h"
#include "core/codec/msi/places.h"
#include "core/codec/msi/references.h"
#include "core/watch/fact.h"

namespace watchdeck::gmdss {

enum class Standing { InForce, Cancelled, Expired };

constexpr auto enumNames(Standing)
{
    return std::to_array<std::string_view>({"in_force", "cancelled", "expired"});
}

/// What changes in a safety message after it has come.
struct NoticeStatus {
    static constexpr std::string_view kKind = "safety_status";

    int number = 0;
    Standing standing = Standing::InForce;
    Time heardAt; ///< Its last copy.
    int copies = 1;
    bool isRead = false;
    Time endsAt;         ///< It expires then or, if it has ended, leaves the inbox.
    std::string endedBy; ///< What cancelled it.

    static void fields(auto& self, auto& field)
    {
        field.required("number", self.number);
        field("standing", self.standing);
        field("heard_t", self.heardAt);
        field("copies", self.copies);
        field("read", self.isRead);
        field("ends_t", self.endsAt);
        field("ended_by", self.endedBy);
    }
};

/// A safety message in the inbox: its best copy.
struct Notice {
    static constexpr std::string_view kKind = "safety_message";

    NoticeStatus status;
    msi::Message message;
    Time firstAt;
    std::string link;
    // Read from the text when the fact is applied.
    msi::Places places;
    msi::References references;

    [[nodiscard]] bool isInForce() const { return status.standing == Standing::InForce; }
    /// Search and rescue, or sent with urgency or distress priority.
    [[nodiscard]] bool alarms() const;
    /// `GA45`, or the issuer's own number.
    [[nodiscard]] std::string label() const;
    /// The start of the text on one line, without the date.
    [[nodiscard]] std::string gist(std::size_t bytes) const;
    [[nodiscard]] std::optional<Position> position() const;
    [[nodiscard]] LogLine describe() const;

    static void fields(auto& self, auto& field)
    {
        NoticeStatus::fields(self.status, field);
        msi::Message::fields(self.message, field);
        field("first_t", self.firstAt);
        field("link", self.link);
    }
};

/// The NAVTEX stations and subjects that the inbox hides. It is both the command and its fact.
struct SafetyFilter {
    static constexpr std::string_view kName = "set_safety_filter";
    static constexpr std::string_view kKind = "safety_filter";

    std::string stations;
    std::string subjects;

    [[nodiscard]] bool hides(const msi::Message& message) const;
    [[nodiscard]] LogLine describe() const;

    static void fields(auto& self, auto& field)
    {
        field("hide_stations", self.stations);
        field("hide_subjects", self.subjects);
    }
};

} // namespace watchdeck::gmdss
