#include "core/watch/gmdss/procedure.h"

#include "core/watch/gmdss/frequencies.h"

#include <algorithm>

namespace watchdeck::gmdss {

namespace {

std::string bandWords(const Casualty& casualty)
{
    constexpr auto names =
        std::to_array<std::string_view>({"an unknown frequency", "VHF", "MF", "HF"});
    return fmt::format("{} on {}", casualty.alerts > 0 ? "alert" : "word of a distress",
                       names.at(static_cast<std::size_t>(bandOf(casualty.khz))));
}

Procedure ofCancelled(const Casualty& casualty)
{
    return {"Cancelled by its sender",
            "A cancellation by DSC alone does not end it.",
            {{"confirm_cancel",
              fmt::format("Listen on {} for the cancellation by voice, or call the vessel and ask.",
                          voiceFor(casualty.khz))},
             {"close", "If all is well, close the alert with the reason."}}};
}

Procedure ofOwnShip(const Casualty& casualty)
{
    const std::string voice = voiceFor(casualty.khz);
    if (casualty.cancelledAt) {
        return {"Own alert, cancelled",
                {},
                {{.key = "say_cancel",
                  .text = fmt::format("Cancel it by voice on {} too.", voice),
                  .words = Phrase::Cancel}}};
    }
    return {"Own ship's alert",
            "If it was sent by mistake, stop it at the radio and cancel it by voice.",
            {{.key = "say_mayday",
              .text = fmt::format("Send the MAYDAY by voice on {}.", voice),
              .words = Phrase::Mayday},
             {"keep_watch", fmt::format("Keep watch on {}.", voice)}}};
}

Procedure ofCoastStation(const Casualty& casualty, const Knowledge& knowledge)
{
    const std::string voice = voiceFor(casualty.khz);
    Procedure procedure{"Coast station, " + bandWords(casualty)};
    if (const auto cover = knowledge.cover(casualty.known.position)) {
        procedure.title += ", casualty in sea area " + nameOf(cover->area);
    }
    Step answer{.key = "acknowledge", .sends = Sending::Acknowledgement};
    const std::string where =
        casualty.khz > 0 ? frequencyName(casualty.khz) : "the frequency of the alert";
    if (casualty.alerts == 0) {
        answer.key = "acknowledge_relay";
        answer.sends = Sending::RelayAcknowledgement;
        answer.text = "If the relay came from a ship, acknowledge it by DSC on " + where + ".";
    } else if (bandOf(casualty.khz) == Band::Vhf) {
        answer.text = "Acknowledge by DSC to all ships on Ch 70, as soon as you can.";
    } else {
        answer.text = fmt::format("Acknowledge by DSC to all ships on {}: {}after 1 min and within "
                                  "2 min 45 s.",
                                  where, casualty.khz > 0 ? "" : "on VHF at once, on MF or HF ");
        answer.dueBy = casualty.firstAt + Procedure::kCoastLimit;
        if (casualty.khz > 0) {
            answer.notBefore = casualty.firstAt + Procedure::kCoastWait;
        }
    }
    if (casualty.alerts > 0 || !casualty.relayers.empty()) {
        answer.done = casualty.acknowledged;
        procedure.steps.push_back(answer);
    }
    procedure.steps.insert(
        procedure.steps.end(),
        {{"inform", "Pass the alert to the rescue co-ordination centre."},
         {.key = "answer",
          .text = fmt::format("Listen on {} for the MAYDAY, and answer it.", voice),
          .words = Phrase::Received},
         {.key = "relay",
          .text = "If ships nearby are needed, relay the alert by DSC and by voice.",
          .sends = Sending::Relay,
          .words = Phrase::Relay}});
    return procedure;
}

void addHfSteps(Procedure& procedure, const Casualty& casualty, Time listenEnds)
{
    procedure.caution = "Do not acknowledge an alert on HF, by DSC or by voice.";
    if (casualty.acknowledged) {
        procedure.steps.push_back(
            {"offer", "It has been acknowledged. If you can help, tell the rescue centre."});
        return;
    }
    procedure.steps.push_back({.key = "relay",
                               .text = "With no acknowledgement and no distress traffic by then, "
                                       "relay by DSC to one coast station.",
                               .notBefore = listenEnds,
                               .sends = Sending::Relay});
    procedure.steps.push_back({"inform", "Inform the rescue centre."});
}

Procedure ofShip(const Casualty& casualty, const Knowledge& knowledge, Time now)
{
    const std::string voice = voiceFor(casualty.khz);
    const auto cover = knowledge.cover(knowledge.ownPosition());
    const Band band = bandOf(casualty.khz);
    const bool isBeyond = cover && cover->area > (band == Band::Vhf ? SeaArea::A1 : SeaArea::A2);
    const Time listenEnds = casualty.firstAt + Procedure::kListenFor;
    Procedure procedure{
        fmt::format("Ship, {}, {}", bandWords(casualty),
                    cover ? "in sea area " + nameOf(cover->area) : "sea area not known"),
        "Do not acknowledge or relay by DSC: that is for the coast station."};
    const Step master{"master", "Tell the master."};
    Step listen{"listen",
                fmt::format("Listen on {} for 5 min, while a coast station answers.", voice),
                listenEnds};
    if (casualty.acknowledged) {
        listen.done = casualty.acknowledged;
    } else if (now >= listenEnds) {
        listen.done = Mark{.at = listenEnds};
    }
    Step answer{.key = "answer",
                .text = fmt::format("If you can help, acknowledge by voice on {}.", voice),
                .words = Phrase::Received};
    const Step inform{"inform", isBeyond ? "Inform a rescue centre by any means."
                                         : "Inform the coast station or the rescue centre."};
    if (casualty.alerts == 0) {
        procedure.steps = {
            master,
            {"keep_watch", fmt::format("Listen on {} for the distress traffic.", voice)},
            answer};
        return procedure;
    }
    if (band == Band::Hf) {
        procedure.steps = {listen, master};
        addHfSteps(procedure, casualty, listenEnds);
        return procedure;
    }
    if (isBeyond) {
        answer.text = fmt::format("No coast station covers you on this band. If you are close, "
                                  "acknowledge by voice on {} at once.",
                                  voice);
        procedure.steps = {answer, master, inform, listen};
    } else {
        answer.notBefore = casualty.acknowledged ? std::nullopt : std::optional(listenEnds);
        procedure.steps = {listen, master, answer, inform};
    }
    if (!casualty.acknowledged && casualty.lastAlertAt > listenEnds) {
        procedure.steps.push_back(
            {.key = "acknowledge",
             .text = "It still repeats. Only after consulting the rescue centre or a coast "
                     "station, end it with a DSC acknowledgement.",
             .sends = Sending::Acknowledgement});
    }
    return procedure;
}

} // namespace

const Step* Procedure::next() const
{
    const auto step = std::ranges::find_if(steps, [](const Step& each) { return !each.done; });
    return step == steps.end() ? nullptr : &*step;
}

std::optional<Time> Procedure::timerAfter(Time now) const
{
    std::optional<Time> next;
    for (const Step& step : steps) {
        for (const auto time : {step.notBefore, step.dueBy}) {
            next = !step.done && time > now ? earliest(next, time) : next;
        }
    }
    return next;
}

Procedure procedureFor(const Casualty& casualty, const Knowledge& knowledge, Time now)
{
    Procedure procedure;
    if (knowledge.isOwn(casualty)) {
        procedure = ofOwnShip(casualty);
    } else if (casualty.cancelledAt) {
        procedure = ofCancelled(casualty);
    } else {
        procedure = knowledge.isShip() ? ofShip(casualty, knowledge, now)
                                       : ofCoastStation(casualty, knowledge);
    }
    for (Step& step : procedure.steps) {
        if (const Mark* mark = casualty.done(step.key)) {
            step.done = *mark;
        }
    }
    return procedure;
}

} // namespace watchdeck::gmdss
