#pragma once

#include "core/homing/estimate.h"
#include "core/watch/alerts/alert.h"
#include "core/watch/fact.h"

#include <deque>
#include <map>

namespace watchdeck::homing {

/// All but a beacon are only plotted: they call for nothing, and raise no alert.
enum class Mode : std::uint8_t { Slow, Fast, Cancelled, Tag, Typed };

constexpr auto enumNames(Mode /*mode*/)
{
    return std::to_array<std::string_view>({"slow", "fast", "cancelled", "tag", "typed"});
}

/// What a beacon last said of itself.
struct Heard {
    static constexpr std::string_view kKind = "homing_heard";

    std::string id;
    Mode mode = Mode::Tag;
    Time at;
    std::string link;
    int hops = 0;
    int counter = 0;
    int activation = 0;
    int textSeen = 0;
    std::optional<int> batteryPercent;
    bool isFound = false;
    bool byDeadMan = false;
    bool wasWoken = false;
    bool isTest = false;

    bool operator==(const Heard&) const = default;
    [[nodiscard]] bool isBeacon() const { return mode != Mode::Tag && mode != Mode::Typed; }

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.id);
        field("mode", self.mode);
        field("heard_t", self.at);
        field("link", self.link);
        field("hops", self.hops);
        field("counter", self.counter);
        field("activation", self.activation);
        field("text_seen", self.textSeen);
        field("battery_percent", self.batteryPercent);
        field("found", self.isFound);
        field("dead_man", self.byDeadMan);
        field("woken", self.wasWoken);
        field("test", self.isTest);
    }
};

/// What a man overboard alarm said before a beacon joined it.
struct Fall {
    std::optional<Position> position;
    std::optional<Time> positionAt;
    std::string source;
    std::string text;

    static void fields(auto& self, auto& field)
    {
        field.flat(self.position);
        field("position_t", self.positionAt);
        field("source", self.source);
        field("text", self.text);
    }
};

/// What the searcher is doing about a beacon.
struct Handling {
    static constexpr std::string_view kKind = "homing_handling";

    std::string id;
    bool isReplying = false;
    bool isClosed = false; ///< Its present call raises no further alert.
    std::optional<AlertId> joined;
    std::optional<Fall> fall;
    std::optional<Time> sendAt;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.id);
        field("replying", self.isReplying);
        field("closed", self.isClosed);
        field("joined", self.joined);
        field("fall", self.fall);
        field("send_t", self.sendAt);
    }
};

struct Text {
    static constexpr std::string_view kKind = "homing_text";
    enum class Stage : std::uint8_t { Received, Sending, Delivered, Undelivered };

    std::string id;
    Stage stage = Stage::Received;
    int number = 0;
    Time at;
    std::string words;

    [[nodiscard]] LogLine describe() const;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.id);
        field("stage", self.stage);
        field("number", self.number);
        field("text_t", self.at);
        field("text", self.words);
    }
};

constexpr auto enumNames(Text::Stage /*stage*/)
{
    return std::to_array<std::string_view>({"received", "sending", "delivered", "undelivered"});
}

/// A bearing from own bow. It serves where heading or position is unknown.
struct Pointer {
    Time at;
    double relativeDeg = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("at", self.at);
        field("relative_deg", self.relativeDeg);
    }
};

/// Whatever is being homed on. As a fact it is found only in snapshots.
struct Quarry {
    static constexpr std::string_view kKind = "homing_quarry";

    Heard heard;
    Handling handling;
    Clues clues;
    std::optional<Pointer> pointer;
    Estimate estimate;
    Time fixAt;
    Time solvedAt;
    std::optional<Time> solveAt;
    std::vector<Text> texts;

    [[nodiscard]] const std::string& id() const { return heard.id; }
    /// May be null.
    [[nodiscard]] const Text* lastText(Text::Stage stage) const;

    static void fields(auto& self, auto& field)
    {
        field.required("heard", self.heard);
        field("handling", self.handling);
        Clues::fields(self.clues, field);
        field("pointer", self.pointer);
        Estimate::fields(self.estimate, field);
        field("fix_t", self.fixAt);
        field("solved_t", self.solvedAt);
        field("solve_t", self.solveAt);
        field("texts", self.texts);
    }
};

/// A link that listens for beacons, and can send to them.
struct Scanner {
    static constexpr std::string_view kKind = "homing_scan";
    static constexpr Duration kLostAfter = 30s;

    std::string link;
    Time at;
    /// Advertisements that it has ignored since it started.
    std::int64_t foreign = 0;
    std::int64_t malformed = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("link", self.link);
        field("scan_t", self.at);
        field("foreign", self.foreign);
        field("malformed", self.malformed);
    }
};

/// A point of the track along which the searcher has listened.
struct Covered {
    static constexpr std::string_view kKind = "homing_covered";

    Time at;
    Position position;
    bool startsLeg = false;

    static void fields(auto& self, auto& field)
    {
        field.required("covered_t", self.at);
        Position::fields(self.position, field);
        field("starts_leg", self.startsLeg);
    }
};

/// The call to every silent beacon. It is on while it has a time.
struct Waking {
    static constexpr std::string_view kKind = "homing_waking";

    std::optional<Time> sendAt;

    static void fields(auto& self, auto& field) { field("send_t", self.sendAt); }
};

struct State {
    /// Past it, the longest silent with no alert goes. A beacon that finds no room still alerts.
    static constexpr std::size_t kMaxQuarries = 100;
    static constexpr std::size_t kMaxSights = 300;
    static constexpr std::size_t kMaxClaims = 20;
    static constexpr std::size_t kMaxStrengths = 600;
    static constexpr std::size_t kMaxTexts = 20;
    static constexpr std::size_t kMaxCovered = 4000;
    /// A clue goes once it is this much older than the latest.
    static constexpr Duration kClueLife = 30min;
    /// Ground covered, and a quarry that is silent and has no alert.
    static constexpr Duration kKept = 6h;

    std::map<std::string, Quarry, std::less<>> quarries;
    std::map<std::string, Scanner> scanners;
    std::deque<Covered> covered;
    Waking waking;
    std::uint64_t revision = 0;

    /// May be null.
    [[nodiscard]] const Quarry* find(std::string_view id) const
    {
        const auto found = quarries.find(id);
        return found == quarries.end() ? nullptr : &found->second;
    }
};

} // namespace watchdeck::homing
