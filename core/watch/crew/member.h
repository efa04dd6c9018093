#pragma once

#include "core/codec/ais/mmsi.h"
#include "core/geo/position.h"

#include <algorithm>
#include <array>
#include <vector>

namespace watchdeck {

/// What a person wears. All but the two-way device are tags, which can only be heard.
enum class Worn { Nothing, TwoWay, IBeacon, Eddystone, Tag };

constexpr auto enumNames(Worn)
{
    return std::to_array<std::string_view>({"nothing", "psd", "ibeacon", "eddystone", "tag"});
}

/// In the order of the numbers that a hardware base unit gives them.
enum class Reach {
    Waiting,   ///< Watched from the moment that it is heard.
    Linked,    ///< Heard, and watched.
    Fading,    ///< Silent for long enough to warn.
    Overboard, ///< Silent for D.
    Back,      ///< Heard while its alarm is open.
    Blind,     ///< The radio that hears it has failed, so its silence means nothing.
    Flat,      ///< Signed off for want of battery.
    Off,       ///< Switched off, stood down by hand, or watched by another vessel.
    InPort,    ///< A tag, which cannot say that its wearer is going ashore.
};

constexpr auto enumNames(Reach)
{
    return std::to_array<std::string_view>(
        {"waiting", "linked", "fading", "overboard", "back", "blind", "flat", "off", "in_port"});
}

/// Who has which device.
struct Registration {
    static constexpr std::size_t kMaxNameBytes = 60;

    int number = 0;
    std::string name;
    bool skipper = false;
    Worn worn = Worn::Nothing;
    std::string identity;       ///< A tag's, or `psd:` and a serial number.
    std::optional<Mmsi> beacon; ///< Their AIS MOB beacon.

    [[nodiscard]] static bool isName(std::string_view text)
    {
        return !text.empty() && text.size() <= kMaxNameBytes &&
               std::ranges::none_of(text, [](unsigned char c) { return c < ' '; });
    }
    [[nodiscard]] bool isTag() const { return worn != Worn::Nothing && worn != Worn::TwoWay; }
    static void fields(auto& self, auto& field)
    {
        field.required("device", self.number);
        field("name", self.name);
        field("skipper", self.skipper);
        field("worn", self.worn);
        field("identity", self.identity);
        field("beacon", self.beacon);
    }
};

/// What one hearing says of a device.
struct Signal {
    std::string link;
    std::optional<int> dbm;
    std::optional<int> batteryPercent;
    std::optional<int> batteryMv;
    std::optional<int> repeater;
    bool unanswered = false; ///< The device does not hear the base unit.

    static void fields(auto& self, auto& field)
    {
        field("link", self.link);
        field("signal_dbm", self.dbm);
        field("battery_percent", self.batteryPercent);
        field("battery_mv", self.batteryMv);
        field("repeater", self.repeater);
        field("unanswered", self.unanswered);
    }
};

struct Contact {
    Reach reach = Reach::Waiting;
    Time since; ///< Of the reach.
    Signal signal;
    std::optional<Time> heardAt;
    /// The silence is counted from here: the last hearing, and any time for which we were deaf.
    Time countFrom;
    /// Where own ship was at the last hearing, and the time of the fix if that was an old one.
    std::optional<Position> place;
    std::optional<Time> placeAt;
    std::optional<Time> closedAt; ///< Its last man overboard alarm.
    bool stoodDown = false; ///< By hand, so that nobody need be warned that it is not watched.
    bool dueAshore = false; ///< A tag that was missed on entering port is let go once it is found.

    static void fields(auto& self, auto& field)
    {
        field("reach", self.reach);
        field("since_t", self.since);
        Signal::fields(self.signal, field);
        field("heard_t", self.heardAt);
        field("count_t", self.countFrom);
        field.flat(self.place);
        field("position_t", self.placeAt);
        field("closed_t", self.closedAt);
        field("stood_down", self.stoodDown);
        field("due_ashore", self.dueAshore);
    }
};

/// What is under way with a two-way device.
struct Talk {
    static constexpr std::size_t kMaxTexts = 4;

    std::optional<int> press;       ///< Of the alert that it last gave.
    int textNumber = 1;             ///< Of the first of `texts`.
    std::vector<std::string> texts; ///< That it has yet to take.

    bool operator==(const Talk&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("press", self.press);
        field("text_number", self.textNumber);
        field("texts", self.texts);
    }
};

struct Member : Registration {
    Contact contact;
    Talk talk;

    /// True while its loss would be, or is, an alarm.
    [[nodiscard]] bool isWatched() const
    {
        return contact.reach >= Reach::Linked && contact.reach <= Reach::Blind;
    }
    /// True while its device is heard, or not yet given up.
    [[nodiscard]] bool isInReach() const
    {
        return contact.reach == Reach::Linked || contact.reach == Reach::Fading ||
               contact.reach == Reach::Back;
    }
};

/// A device that is not enrolled, and is being held near.
struct Nearby {
    static constexpr Duration kShownFor = 10s;
    static constexpr std::size_t kMost = 6;

    std::string identity;
    Worn worn = Worn::Tag;
    std::string name; ///< As it calls itself.
    Signal signal;
    Time heardAt;

    static void fields(auto& self, auto& field)
    {
        field.required("identity", self.identity);
        field("worn", self.worn);
        field("name", self.name);
        Signal::fields(self.signal, field);
        field("heard_t", self.heardAt);
    }
};

} // namespace watchdeck
