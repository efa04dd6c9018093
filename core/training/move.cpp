#include "core/training/move.h"

#include "core/watch/incident.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

struct Fields : Move {
    static void fields(auto& self, auto& field)
    {
        field.required("at_s", self.at);
        field("other_seat", self.isOtherSeat);
        field("ring", self.ring);
        field("event", self.event);
        field("tour", self.tour);
    }
};

} // namespace

std::string toJson(const Move& move)
{
    std::string text = watchdeck::toJson(Fields{move});
    if (move.command) {
        std::string input;
        appendJson(input, {Time(), *move.command});
        // The command stands inside, with no `t`, so that none of its keys meets one of ours.
        text.insert(text.size() - 1, ",\"give\":{" + input.substr(input.find(',') + 1));
    }
    return text;
}

Result<Move> parseMove(const JsonValue& json)
{
    auto move = fromJson<Fields>(json);
    if (!move) {
        return fail(move.error());
    }
    if (const JsonValue given = json["give"]; !given.isNull()) {
        const auto name = given["command"].string();
        if (!name) {
            return fail(R"("give" needs a "command")");
        }
        move->command = {std::string(*name), given,
                         std::string(given["operator"].string().value_or(""))};
    }
    const std::array has{move->command.has_value(), !move->ring.empty(), move->event.has_value(),
                         move->tour.has_value()};
    if (std::ranges::count(has, true) != 1) {
        return fail(R"(a move has one of "give", "ring", "event" and "tour")");
    }
    return static_cast<const Move&>(*move);
}

} // namespace watchdeck::training
