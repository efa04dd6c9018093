#pragma once

#include "core/codec/base_unit/message.h"
#include "core/watch/alerts/alert.h"

namespace watchdeck {

/// What the shore has said to the last "at sea" or "in port". In the order of a hardware base
/// unit's numbers.
enum class ShoreWord { None, Awaited, Acknowledged, NoAnswer };

constexpr auto enumNames(ShoreWord)
{
    return std::to_array<std::string_view>({"none", "awaited", "acknowledged", "no_answer"});
}

/// When the person fell or the button was last pressed, which tells a call from the one before.
[[nodiscard]] inline Time beginningOf(const Alert& alert)
{
    return alert.type == "mob" ? alert.since.value_or(alert.raisedAt) : alert.heardAt;
}

/// An alarm on board as the shore is told of it.
struct Call {
    base_unit::Heading heading;
    AlertId alert = 0;
    bool marked = false;   ///< By a MOB key: the device number is only borrowed.
    bool received = false; ///< By the station.
    bool attended = false; ///< By an officer.
    /// What the base unit was last told.
    Time beganAt;
    std::optional<Position> position;
    bool seen = false;
    bool back = false;
    int round = 0; ///< A hardware base unit's number for it.

    bool operator==(const Call&) const = default;
    static void fields(auto& self, auto& field)
    {
        base_unit::Heading::fields(self.heading, field);
        field("alert", self.alert);
        field("marked", self.marked);
        field("received", self.received);
        field("attended", self.attended);
        field("began_t", self.beganAt);
        field.flat(self.position);
        field("seen", self.seen);
        field("back", self.back);
        field("round", self.round);
    }
};

struct BoatText {
    Time time;
    bool fromShore = false;
    std::string to; ///< A person; empty for the shore or the bridge.
    std::string text;

    bool operator==(const BoatText&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("sent_t", self.time);
        field("from_shore", self.fromShore);
        field("to", self.to);
        field("text", self.text);
    }
};

struct BoatState {
    static constexpr std::size_t kMaxTexts = 20;
    static constexpr int kMostPersons = 250;

    bool atSea = false;
    ShoreWord shore = ShoreWord::None;
    std::optional<int> persons;
    bool personsWanted = false;
    std::optional<Position> berth;
    std::vector<Call> calls;
    std::vector<BoatText> texts; ///< Oldest first.

    /// In port the number is the last voyage's, and says nothing of who is on board.
    [[nodiscard]] std::optional<int> counted() const { return atSea ? persons : std::nullopt; }

    bool operator==(const BoatState&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("at_sea", self.atSea);
        field("shore", self.shore);
        field("persons_on_board", self.persons);
        field("persons_wanted", self.personsWanted);
        field("berth", self.berth);
        field("calls", self.calls);
        field("texts", self.texts);
    }
};

} // namespace watchdeck
