#pragma once

#include "core/codec/wire/packet.h"
#include "core/watch/boat/boat.h"
#include "core/watch/crew/crew.h"
#include "core/watch/links/link_health.h"
#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// What the parts of a bridge share.
struct BoatContext {
    Hub& hub;
    Alerts& alerts;
    Tracks& tracks;
    const LinkHealth& links;
    Crew& crew;
    Boat& boat;

    [[nodiscard]] Time now() const { return hub.now(); }
    [[nodiscard]] const Settings::Crew& rules() const { return hub.settings().crew; }
    [[nodiscard]] Settings::Boat::Unit baseUnit() const { return hub.settings().boat.baseUnit; }
    /// True if the devices are heard by a hardware base unit, which then also times them.
    [[nodiscard]] bool isDisplay() const { return baseUnit() == Settings::Boat::Unit::Hardware; }
    [[nodiscard]] Result<void> requireBridge() const;

    /// As Hub::obeys(), but only on a bridge.
    template <class T, class Handler>
    void obeys(Handler handler) const
    {
        hub.obeys<T>([context = *this, handler](const T& command) {
            return context.requireBridge().and_then([&] { return handler(command); });
        });
    }

    /// The open alert of that type about a member. May be null.
    [[nodiscard]] const Alert* alertOn(const Member& member, std::string_view type) const;
    [[nodiscard]] static Alert about(const Member& member, std::string_view type);
    /// Gives an alert own ship's present position, or else her last known one.
    void placeAtOwnShip(Alert& alert) const;

    /// True if bytes written to the link would go somewhere.
    [[nodiscard]] bool isOpen(const std::string& link, const std::string& peer) const;
    void write(const std::string& link, const std::string& peer, const wire::Packet& packet) const;
};

/// True for a real man overboard from own ship, as against one that we only hear of.
[[nodiscard]] bool isOwnOverboard(const Alert& alert);

} // namespace watchdeck
