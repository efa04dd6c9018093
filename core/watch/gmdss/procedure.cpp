#include "core/watch/gmdss/procedure.h"

#include "core/base/language.h"
#include "core/watch/gmdss/frequencies.h"

#include <algorithm>

namespace watchdeck::gmdss {

namespace {

std::string bandWords(const Casualty& casualty)
{
    constexpr auto names =
        std::to_array<std::string_view>({phrase("an unknown frequency"), "VHF", "MF", "HF"});
    const std::string band = translated(names.at(static_cast<std::size_t>(bandOf(casualty.khz))));
    return casualty.alerts > 0 ? say("alert on {}", band) : say("word of a distress on {}", band);
}

Procedure ofCancelled(const Casualty& casualty)
{
    return {say("Cancelled by its sender"),
            say("A cancellation by DSC alone does not end it."),
            {{"confirm_cancel",
              say("Listen on {} for the cancellation by voice, or call the vessel and ask.",
                  voiceFor(casualty.khz))},
             {"close", say("If all is well, close the alert with the reason.")}}};
}

Procedure ofOwnShip(const Casualty& casualty)
{
    const std::string voice = voiceFor(casualty.khz);
    if (casualty.cancelledAt) {
        return {say("Own alert, cancelled"),
                {},
                {{.key = "say_cancel",
                  .text = say("Cancel it by voice on {} too.", voice),
                  .words = Phrase::Cancel}}};
    }
    return {say("Own ship's alert"),
            say("If it was sent by mistake, stop it at the radio and cancel it by voice."),
            {{.key = "say_mayday",
              .text = say("Send the MAYDAY by voice on {}.", voice),
              .words = Phrase::Mayday},
             {"keep_watch", say("Keep watch on {}.", voice)}}};
}

Procedure ofCoastStation(const Casualty& casualty, const Knowledge& knowledge)
{
    const std::string voice = voiceFor(casualty.khz);
    Procedure procedure{say("Coast station, {}", bandWords(casualty))};
    if (const auto cover = knowledge.cover(casualty.known.position)) {
        procedure.title = say("{}, casualty in sea area {}", procedure.title, nameOf(cover->area));
    }
    Step answer{.key = "acknowledge", .sends = Sending::Acknowledgement};
    const std::string where =
        casualty.khz > 0 ? frequencyName(casualty.khz) : say("the frequency of the alert");
    if (casualty.alerts == 0) {
        answer.key = "acknowledge_relay";
        answer.sends = Sending::RelayAcknowledgement;
        answer.text = say("If the relay came from a ship, acknowledge it by DSC on {}.", where);
    } else if (bandOf(casualty.khz) == Band::Vhf) {
        answer.text = say("Acknowledge by DSC to all ships on Ch 70, as soon as you can.");
    } else {
        answer.text =
            casualty.khz > 0
                ? say("Acknowledge by DSC to all ships on {}: after 1 min and within 2 min 45 s.",
                      where)
                : say("Acknowledge by DSC to all ships on the frequency of the alert: on VHF at "
                      "once, on MF or HF after 1 min and within 2 min 45 s.");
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
        {{"inform", say("Pass the alert to the rescue co-ordination centre.")},
         {.key = "answer",
          .text = say("Listen on {} for the MAYDAY, and answer it.", voice),
          .words = Phrase::Received},
         {.key = "relay",
          .text = say("If ships nearby are needed, relay the alert by DSC and by voice."),
          .sends = Sending::Relay,
          .words = Phrase::Relay}});
    return procedure;
}

void addHfSteps(Procedure& procedure, const Casualty& casualty, Time listenEnds)
{
    procedure.caution = say("Do not acknowledge an alert on HF, by DSC or by voice.");
    if (casualty.acknowledged) {
        procedure.steps.push_back(
            {"offer", say("It has been acknowledged. If you can help, tell the rescue centre.")});
        return;
    }
    procedure.steps.push_back(
        {.key = "relay",
         .text = say("With no acknowledgement and no distress traffic by then, "
                     "relay by DSC to one coast station."),
         .notBefore = listenEnds,
         .sends = Sending::Relay});
    procedure.steps.push_back({"inform", say("Inform the rescue centre.")});
}

Procedure ofShip(const Casualty& casualty, const Knowledge& knowledge, Time now)
{
    const std::string voice = voiceFor(casualty.khz);
    const auto cover = knowledge.cover(knowledge.ownPosition());
    const Band band = bandOf(casualty.khz);
    const bool isBeyond = cover && cover->area > (band == Band::Vhf ? SeaArea::A1 : SeaArea::A2);
    const Time listenEnds = casualty.firstAt + Procedure::kListenFor;
    Procedure procedure{
        say("Ship, {}, {}", bandWords(casualty),
            cover ? say("in sea area {}", nameOf(cover->area)) : say("sea area not known")),
        say("Do not acknowledge or relay by DSC: that is for the coast station.")};
    const Step master{"master", say("Tell the master.")};
    Step listen{"listen", say("Listen on {} for 5 min, while a coast station answers.", voice),
                listenEnds};
    if (casualty.acknowledged) {
        listen.done = casualty.acknowledged;
    } else if (now >= listenEnds) {
        listen.done = Mark{.at = listenEnds};
    }
    Step answer{.key = "answer",
                .text = say("If you can help, acknowledge by voice on {}.", voice),
                .words = Phrase::Received};
    const Step inform{"inform", isBeyond ? say("Inform a rescue centre by any means.")
                                         : say("Inform the coast station or the rescue centre.")};
    if (casualty.alerts == 0) {
        procedure.steps = {
            master, {"keep_watch", say("Listen on {} for the distress traffic.", voice)}, answer};
        return procedure;
    }
    if (band == Band::Hf) {
        procedure.steps = {listen, master};
        addHfSteps(procedure, casualty, listenEnds);
        return procedure;
    }
    if (isBeyond) {
        answer.text = say("No coast station covers you on this band. If you are close, "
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
             .text = say("It still repeats. Only after consulting the rescue centre or a coast "
                         "station, end it with a DSC acknowledgement."),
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
