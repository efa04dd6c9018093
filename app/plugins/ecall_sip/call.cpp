#include "app/plugins/ecall_sip/call.h"
#include "core/base/language.h"

#include <cmath>
#include <numbers>

namespace watchdeck::plugin {
namespace {

using Kind = ecall::CallEvent::Kind;

constexpr std::chrono::seconds kMsdPatience{10};
/// Half a second, in two channels.
constexpr std::size_t kPieceSamples = sip::kSampleRateHz;

/// Two pips of 425 Hz, each of 200 ms, every 2 s.
const sip::Frame& holdingTone(std::size_t frame)
{
    static const auto kCycle = [] {
        constexpr std::size_t pipFrames = 10;
        constexpr std::size_t size = std::tuple_size_v<sip::Frame>;
        std::array<sip::Frame, 100> cycle{};
        for (std::size_t at = 0; at < pipFrames * size; ++at) {
            const double turns = 425.0 * static_cast<double>(at) / sip::kSampleRateHz;
            const auto sample =
                static_cast<std::int16_t>(5000 * std::sin(2 * std::numbers::pi * turns));
            cycle[at / size][at % size] = sample;
            cycle[2 * pipFrames + at / size][at % size] = sample;
        }
        return cycle;
    }();
    return kCycle[frame % kCycle.size()];
}

} // namespace

Call::Call(std::string name, std::shared_ptr<Leg> vehicle, bool isCallBack, WatchSide& watch,
           Recorder* recorder)
    : m_name(std::move(name))
    , m_vehicle(std::move(vehicle))
    , m_isCallBack(isCallBack)
    , m_watch(watch)
    , m_recorder(recorder)
{
    m_vehicle->setOwner(*this);
}

Call::~Call()
{
    flushRecording(true);
}

void Call::tell(Kind kind, std::string reason)
{
    m_watch.tell({.kind = kind, .call = m_name, .reason = std::move(reason)});
}

void Call::setMode(Mode mode)
{
    dismissResponders();
    m_mode = mode;
    m_toneFrame = 0;
    m_headsetFault.clear();
}

void Call::transfer(std::shared_ptr<Leg> responders)
{
    setMode(Mode::Holding);
    m_responders = std::move(responders);
    m_responders->setOwner(*this);
}

void Call::dismissResponders()
{
    if (const auto responders = std::exchange(m_responders, nullptr)) {
        responders->hangUp();
    }
}

void Call::requestMsd()
{
    sip::Content content;
    content.addControl(sip::writeMsdRequest(), newContentId());
    m_vehicle->inform(std::move(content), say("the request for an MSD"));
    m_msdDueAt = CallClock::now() + kMsdPatience;
}

void Call::hangUp()
{
    m_vehicle->hangUp();
    end(say("the centre hung up"));
}

void Call::end(const std::string& reason)
{
    dismissResponders();
    m_isOver = true;
    tell(Kind::Ended, reason);
}

void Call::onUp(Leg& leg)
{
    if (&leg != m_vehicle.get()) {
        tell(Kind::Transferred);
        return;
    }
    if (m_isCallBack) {
        tell(Kind::Answered);
    }
    m_isRecording = m_recorder != nullptr;
    flushRecording(false);
}

void Call::onTold(Leg& leg, const Told& told)
{
    if (&leg != m_vehicle.get()) {
        hearResponders(told);
        return;
    }
    ecall::CallEvent event = told.event(Kind::Data);
    if (!event.msd.empty() || !event.identity.empty() || event.position) {
        event.call = m_name;
        m_watch.tell(std::move(event));
    }
    if (told.body.msd && !told.body.msd->empty()) {
        m_msdDueAt.reset();
        passOnMsd(*told.body.msd);
    }
    if (told.body.control && !told.body.control->refusals.empty()) {
        onFailed(leg,
                 say("the vehicle cannot send an MSD: {}", told.body.control->refusals[0].reason));
    }
}

void Call::hearResponders(const Told& told)
{
    if (!told.body.control) {
        return;
    }
    if (told.body.control->asksForMsd) {
        requestMsd();
    }
    if (!told.body.control->received.value_or(true)) {
        tell(Kind::Failed, say("the responders could not read the MSD"));
    }
}

void Call::passOnMsd(const std::string& msd)
{
    if (m_responders) {
        sip::Content content;
        content.addMsd(msd.substr(0, ecall::CallEvent::kMaxMsdBytes), newContentId(), false);
        m_responders->inform(std::move(content), say("the fresh MSD"));
    }
}

void Call::onFailed(Leg& leg, const std::string& reason)
{
    if (&leg == m_vehicle.get()) {
        m_msdDueAt.reset();
    }
    tell(Kind::Failed, reason);
}

void Call::onEnded(Leg& leg, const std::string& reason)
{
    if (&leg == m_vehicle.get()) {
        end(reason);
    } else {
        setMode(Mode::Holding);
        tell(Kind::Returned, reason);
    }
}

void Call::beat(Headset* headset)
{
    if (m_isOver || !m_vehicle->isUp()) {
        return;
    }
    const sip::Frame heard = m_vehicle->voice().hear();
    const sip::Frame said = replyTo(heard, headset);
    m_vehicle->voice().say(said);
    record(heard, said);
    if (m_msdDueAt && CallClock::now() > *m_msdDueAt) {
        onFailed(*m_vehicle, say("the vehicle sent no MSD in {} s", kMsdPatience.count()));
    }
}

sip::Frame Call::replyTo(const sip::Frame& heard, Headset* headset)
{
    if (m_responders && m_responders->isUp()) {
        m_responders->voice().say(heard);
        return m_responders->voice().hear();
    }
    if (headset == nullptr) {
        return holdingTone(m_toneFrame++);
    }
    const sip::Frame spoken = headset->trade(heard);
    const std::string fault = headset->fault();
    if (std::exchange(m_headsetFault, fault) != fault && !fault.empty()) {
        tell(Kind::Failed, say("the headset: {}", fault));
    }
    if (m_mode == Mode::Muted) {
        return {};
    }
    // A caller who heard nothing at all would think that the call was lost.
    return fault.empty() || headset->hasMicrophone() ? spoken : holdingTone(m_toneFrame++);
}

void Call::record(const sip::Frame& heard, const sip::Frame& said)
{
    if (!m_isRecording) {
        return;
    }
    m_unrecorded.reserve(kPieceSamples);
    for (std::size_t index = 0; index < heard.size(); ++index) {
        m_unrecorded.push_back(heard[index]);
        m_unrecorded.push_back(said[index]);
    }
    if (m_unrecorded.size() >= kPieceSamples) {
        flushRecording(false);
    }
}

void Call::flushRecording(bool isLast)
{
    if (m_isRecording && !m_recorder->append({m_name, std::exchange(m_unrecorded, {}), isLast}) &&
        !std::exchange(m_hasGap, true)) {
        tell(Kind::Failed, say("the recording has a gap: the disk is too slow"));
    }
}

} // namespace watchdeck::plugin
