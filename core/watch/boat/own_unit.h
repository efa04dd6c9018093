#pragma once

#include "core/vessel/base_unit.h"
#include "core/watch/boat/base_station.h"
#include "core/watch/outgoing/post.h"

namespace watchdeck {

/// Watchdeck as the base unit: it runs the vessel's end of the protocol over a modem. On a boat
/// with no base unit it serves the devices and sends nothing.
class OwnUnit : public BaseStation, public Concern {
public:
    OwnUnit(const BoatContext& context, Post& post);

    void tellPassage() override;
    void tellPersons() override;
    void tellCrew(int number) override;
    void tellCall(const Call& call, const Call* before) override;
    void endCall(const Call& call) override;
    [[nodiscard]] Result<void> textShore(const std::string& text) override;
    [[nodiscard]] Result<void> textDevice(const Member& member, const std::string& text) override;

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    [[nodiscard]] bool hasShore() const;
    /// Wakes the unit from its memory for one piece of work, and acts on what comes of it.
    Result<void> run(const std::function<Result<void>(vessel::BaseUnit&)>& work);
    [[nodiscard]] Result<void> receive(const Frame& frame);
    void show(const vessel::Indication& indication);
    void hearOfCall(const vessel::Indication& indication);
    /// The texts that go before a message, in the same payload.
    [[nodiscard]] std::string notesFor(base_unit::Heading heading) const;
    [[nodiscard]] std::string counts() const;

    BoatContext m_context;
    Post& m_post;
    vessel::BaseUnit::Memory m_memory;
};

} // namespace watchdeck
