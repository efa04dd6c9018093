#include "core/vessel/personal_device.h"

#include <algorithm>

namespace watchdeck::vessel {

void PersonalDevice::switchOn(Time now)
{
    m_wantsOff = false;
    if (m_link == Link::Off) {
        m_link = Link::Searching;
        m_flashAt = now + kConfidenceEvery;
        beat(now);
    }
}

void PersonalDevice::switchOff(Time now)
{
    m_wantsOff = m_call == Call::None;
    if (m_wantsOff && m_link == Link::Searching) {
        m_link = Link::Off;
    } else if (m_wantsOff && m_link != Link::Off) {
        beat(now);
    }
}

void PersonalDevice::setButton(Time now, bool isDown)
{
    if (std::exchange(m_isButtonDown, isDown) != isDown) {
        m_heldAt = isDown ? std::optional(now + kHold) : std::nullopt;
    }
}

void PersonalDevice::setBattery(Time now, int percent)
{
    const bool wasSigningOff = isSigningOff();
    m_battery = static_cast<std::uint8_t>(std::clamp(percent, 0, 100));
    if (m_link != Link::Off && isSigningOff() && !wasSigningOff) {
        beat(now);
    }
}

/// A wearer who is calling for help gets the last of the battery.
bool PersonalDevice::isSigningOff() const
{
    return m_call == Call::None && (m_wantsOff || (m_battery && *m_battery <= kCriticalPercent));
}

void PersonalDevice::beat(Time now)
{
    const wire::Beat beat{.serial = m_serial,
                          .home = m_home,
                          .battery = m_battery,
                          .alert = m_call != Call::None && m_call != Call::Cancelling,
                          .cancel = m_call == Call::Cancelling,
                          .signOff = isSigningOff(),
                          .flat = isSigningOff() && !m_wantsOff,
                          .unanswered = m_link == Link::Warning || m_link == Link::Alarm,
                          .press = m_press,
                          .textSeen = m_textNumber};
    if (m_packets.size() == kMaxPackets) {
        m_packets.erase(m_packets.begin());
    }
    m_packets.push_back(wire::pack(beat, ++m_sequence));
    m_sentAt = now;
    m_beatAt = now + kRetryEvery;
}

void PersonalDevice::receive(Time now, const wire::Packet& packet)
{
    const auto answer = wire::unpack<wire::Answer>(packet);
    if (!answer || m_link == Link::Off || answer->serial != m_serial ||
        (m_home != 0 && answer->base != m_home)) {
        return;
    }
    // Only an answer to a recent beat shows that the link works both ways.
    constexpr std::uint8_t recent = 3;
    if (answer->probe || static_cast<std::uint8_t>(m_sequence - packet.sequence) >= recent) {
        m_beatAt = std::min(m_beatAt, std::max(now, m_sentAt + kRetryEvery / 2));
        return;
    }
    bool hasNews = std::exchange(m_home, answer->base) == 0;
    m_link = Link::Linked;
    m_answeredAt = now;
    m_warnAfter = answer->warnAfterS * 1s;
    m_alarmAfter = answer->alarmAfterS * 1s;
    if (answer->textNumber != 0 && answer->textNumber != m_textNumber) {
        m_textNumber = answer->textNumber;
        m_text = answer->text;
        hasNews = true;
    }
    followCall(*answer);
    if (answer->signOffHeard && isSigningOff()) {
        m_link = Link::Off;
        m_home = m_textNumber = 0;
        m_wantsOff = false;
    } else if (hasNews) {
        beat(now);
    } else if (packet.sequence == m_sequence) {
        m_beatAt = m_sentAt + kBeatEvery;
    }
}

void PersonalDevice::followCall(const wire::Answer& answer)
{
    if (m_call == Call::None || answer.press != m_press) {
        return;
    }
    if (m_call == Call::Cancelling ? answer.cancelHeard : answer.closed) {
        m_call = Call::None;
    } else if (m_call != Call::Cancelling && answer.alertHeard) {
        const Call onBoard = answer.seenOnBoard ? Call::SeenOnBoard : Call::Heard;
        m_call = answer.shoreKnows ? Call::ShoreKnows : onBoard;
    }
}

std::optional<Time> PersonalDevice::lossAt() const
{
    if (m_link != Link::Linked && m_link != Link::Warning) {
        return std::nullopt;
    }
    return m_answeredAt + (m_link == Link::Linked ? m_warnAfter : m_alarmAfter);
}

void PersonalDevice::advanceTo(Time now)
{
    if (m_heldAt && *m_heldAt <= now) {
        m_heldAt.reset();
        const bool isCalling = m_call != Call::None && m_call != Call::Cancelling;
        m_call = isCalling ? Call::Cancelling : Call::Sending;
        m_press += isCalling ? 0 : 1;
        m_beatAt = now;
        switchOn(now);
    }
    if (m_link == Link::Off) {
        return;
    }
    while (lossAt() && *lossAt() <= now) {
        m_link = m_link == Link::Linked ? Link::Warning : Link::Alarm;
    }
    if (m_flashAt <= now) {
        m_flashes += m_link == Link::Linked && now - m_answeredAt < kConfidenceEvery ? 1 : 0;
        m_flashAt = now + kConfidenceEvery;
    }
    if (m_beatAt <= now) {
        beat(now);
    }
}

std::optional<Time> PersonalDevice::nextDeadline() const
{
    return m_link == Link::Off
               ? m_heldAt
               : earliest(earliest(m_heldAt, lossAt()), std::min(m_beatAt, m_flashAt));
}

} // namespace watchdeck::vessel
