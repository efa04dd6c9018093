#pragma once

#include "core/base/fields.h"
#include "core/geo/shape.h"

/// Maritime safety information: NAVTEX, and SafetyNET by Inmarsat-C's enhanced group call.
namespace watchdeck::msi {

enum class Medium { Navtex, Egc };

constexpr auto enumNames(Medium)
{
    return std::to_array<std::string_view>({"navtex", "egc"});
}

enum class Priority { Routine, Safety, Urgency, Distress };

constexpr auto enumNames(Priority)
{
    return std::to_array<std::string_view>({"routine", "safety", "urgency", "distress"});
}

/// What receivers print for a character that they lost.
[[nodiscard]] constexpr bool isErrorMark(char c)
{
    return c == '*' || c == '_';
}

struct Message {
    /// A longer one goes on as a further message.
    static constexpr std::size_t kMaxBytes = 16'384;

    Medium medium = Medium::Navtex;
    /// NAVTEX: B1 to B4, with `*` for what is lost. EGC: the land station and its sequence number.
    std::string id;
    std::string text;
    std::optional<double> khz;
    std::optional<Time> receivedAt; ///< By the receiver's clock.
    std::optional<int> bad;         ///< The receiver's own count of lost characters.
    bool isCut = false;             ///< Its start, its end or a part never came.

    std::optional<Priority> priority;
    std::string service; ///< C2.
    std::optional<int> navarea;
    std::string coastal;          ///< The area and subject letters of a coastal warning.
    std::optional<Shape> address; ///< The circle or rectangle that it was sent to.

    /// Letters; 0 if unknown.
    [[nodiscard]] char station() const;
    [[nodiscard]] char subject() const;
    [[nodiscard]] std::optional<int> serial() const;
    /// No filter may hide it.
    [[nodiscard]] bool mustShow() const;
    [[nodiscard]] int errorMarks() const;
    /// From 0 to 1.
    [[nodiscard]] double errorRate() const;

    static void fields(auto& self, auto& field)
    {
        field("medium", self.medium);
        field("id", self.id);
        field("text", self.text);
        field("khz", self.khz);
        field("received", self.receivedAt);
        field("bad", self.bad);
        field("cut", self.isCut);
        field("priority", self.priority);
        field("service", self.service);
        field("area", self.navarea);
        field("coastal", self.coastal);
        field("address", self.address);
    }
};

inline constexpr std::string_view kMandatorySubjects = "ABDL";
/// `Navigational warning`. Empty for a letter that has no use.
[[nodiscard]] std::string subjectName(char subject);
/// By its subject or service.
[[nodiscard]] std::string kindName(const Message& message);

/// From the south-west corner.
[[nodiscard]] Shape rectangle(Position corner, double northDeg, double eastDeg);

} // namespace watchdeck::msi
