#include "core/watch/outputs/signal_k.h"

#include "core/base/json_writer.h"

#include <fmt/core.h>

namespace watchdeck {

namespace {

void writeValue(JsonWriter& out, const Alert& alert)
{
    constexpr auto states =
        std::to_array<std::string_view>({"emergency", "alarm", "warn", "alert"});
    const bool hasEnded = alert.state == AlertState::Normal || alert.state == AlertState::Rectified;
    out.beginObject();
    out.key("state").string(hasEnded ? "normal"
                                     : states.at(static_cast<std::size_t>(alert.priority)));
    out.key("method").beginArray();
    if (!hasEnded) {
        out.string("visual");
    }
    if (alert.isSounding()) {
        out.string("sound");
    }
    out.endArray();
    out.key("message").string(alert.title);
    if (alert.position) {
        out.key("position").beginObject();
        out.key("latitude").number(alert.position->lat);
        out.key("longitude").number(alert.position->lon);
        out.endObject();
    }
    out.endObject();
}

} // namespace

std::string signalKDelta(const Alert& alert, Time now)
{
    std::string text;
    JsonWriter out(text);
    out.beginObject();
    out.key("context").string("vessels.self");
    out.key("updates").beginArray();
    out.beginObject();
    out.key("$source").string("watchdeck");
    out.key("timestamp").time(now);
    out.key("values").beginArray();
    out.beginObject();
    out.key("path").string(alert.type == "mob"
                               ? fmt::format("notifications.mob.watchdeck{}", alert.id)
                               : fmt::format("notifications.watchdeck.alert{}", alert.id));
    writeValue(out.key("value"), alert);
    out.endObject();
    out.endArray();
    out.endObject();
    out.endArray();
    out.endObject();
    return text;
}

} // namespace watchdeck
