#include "core/vessel/search_beacon.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::homing {

using Kind = BeaconNotice::Kind;

// The numbers start from the clock, so that a restart is not taken for a repeat.
SearchBeacon::SearchBeacon(const Settings& settings, Time now)
    : m_settings(settings)
    , m_counter(static_cast<std::uint16_t>(now.time_since_epoch() / kFastInterval))
    , m_beatAt(now)
    , m_sweepAt(now)
    , m_aliveAt(now)
    , m_listensUntil(now)
    , m_textNumber(m_counter % 15)
{
    m_call.activation = m_counter % 16;
    m_call.isTest = settings.isTest;
}

void SearchBeacon::callForHelp(Time now)
{
    // A searcher may have given the last call up, and must be told that this is another.
    activate(now, Kind::Calling);
}

void SearchBeacon::activate(Time now, Kind why)
{
    m_isCalling = true;
    m_isWarning = false;
    m_cancelledAt.reset();
    m_call.isCancelled = false;
    m_call.byDeadMan = false;
    m_call.wasWoken = why == Kind::Woken;
    m_call.activation = (m_call.activation + 1) % 16;
    m_beatAt = now;
    tell(why);
}

void SearchBeacon::cancel(Time now)
{
    showLife(now);
    if (std::exchange(m_isCalling, false)) {
        m_call.isCancelled = true;
        m_call.isFast = m_call.isFound = false;
        m_cancelledAt = m_beatAt = now;
        tell(Kind::Cancelled);
    }
}

void SearchBeacon::showLife(Time now)
{
    m_aliveAt = now;
    if (std::exchange(m_isWarning, false)) {
        tell(Kind::WarningOver);
    }
}

void SearchBeacon::setPosition(Time now, Position position, std::optional<double> accuracyM)
{
    m_positionAt = now;
    m_call.position = position;
    m_call.accuracyM.reset();
    if (accuracyM) {
        m_call.accuracyM = static_cast<std::uint8_t>(std::clamp(std::ceil(*accuracyM), 1.0, 254.0));
    }
}

Result<void> SearchBeacon::sendText(std::string_view text)
{
    if (m_texts.size() >= kMaxTexts) {
        return fail("{} texts are still waiting for a searcher", kMaxTexts);
    }
    return cutText(text, nextTextNumber(m_textNumber), false).map([&](std::vector<TextPart> parts) {
        m_textNumber = parts.front().number;
        m_texts.push_back(std::move(parts));
    });
}

void SearchBeacon::receive(Time now, const Advert& advert)
{
    if (!m_settings.listensAlways && now > m_listensUntil) {
        return;
    }
    const bool isOwn = advert.beacon == m_settings.id;
    if (const auto* reply = std::get_if<Reply>(&advert.body)) {
        if (isOwn || advert.beacon == kEveryBeacon) {
            obey(now, advert, *reply);
        }
    } else if (isOwn && advert.isFromSearcher()) {
        read(std::get<TextPart>(advert.body));
    }
    if (!isOwn && relays()) {
        if (std::holds_alternative<Call>(advert.body) && advert.hops < advert.hopLimit) {
            listen(now, kRelayFor);
        }
        for (Advert& passed : m_relay.hear(now, advert)) {
            send(std::move(passed));
        }
    }
}

void SearchBeacon::obey(Time now, const Advert& advert, const Reply& reply)
{
    const bool rests = m_cancelledAt && now < *m_cancelledAt + kRestAfterCancel;
    if (reply.wakes && m_settings.wakes && !m_isCalling && !rests) {
        activate(now, Kind::Woken);
    }
    if (advert.beacon != m_settings.id) {
        return;
    }
    if (!m_texts.empty() && reply.textSeen == m_texts.front().front().number) {
        m_texts.pop_front();
        tell(Kind::TextDelivered);
    }
    if (!reply.isFound || !m_isCalling) {
        return;
    }
    m_replyAt = now;
    const bool wasFound = std::exchange(m_call.isFound, true);
    if (advert.hops == 0) {
        m_directReplyAt = now;
        if (!std::exchange(m_call.isFast, true)) {
            m_beatAt = now;
            tell(Kind::Found);
        }
    } else if (!wasFound) {
        tell(Kind::Heard);
    }
}

void SearchBeacon::read(const TextPart& part)
{
    const auto text = m_joiner.add(part);
    if (text && (part.number != m_call.textSeen || *text != m_lastText)) {
        m_call.textSeen = part.number;
        m_lastText = *text;
        tell(Kind::Text, *text);
    }
}

void SearchBeacon::advanceTo(Time now)
{
    watchForLife(now);
    if (now >= m_beatAt) {
        beat(now);
    }
    if (m_settings.relays && now >= m_sweepAt) {
        m_sweepAt = now + kSweepEvery;
        listen(now, relays() ? kSweep : 0s);
    }
}

Time SearchBeacon::nextDeadline() const
{
    return std::min(
        {m_beatAt, lifeDeadline().value_or(m_beatAt), m_settings.relays ? m_sweepAt : m_beatAt});
}

void SearchBeacon::beat(Time now)
{
    m_call.isFast = m_call.isFast && now < m_directReplyAt + kSearcherGone;
    // A slow beacon may miss the replies of several windows.
    if (m_call.isFound && !m_call.isFast &&
        now >= m_replyAt + std::max(kSearcherGone, 3 * m_settings.interval)) {
        m_call.isFound = false;
        tell(Kind::SearcherGone);
    }
    m_beatAt = now + (m_call.isFast ? kFastInterval : m_settings.interval);
    if (!m_isCalling && !(m_cancelledAt && now <= *m_cancelledAt + kCancelFor)) {
        listen(now, m_settings.wakes ? kWindow : 0s);
        return;
    }
    ++m_counter;
    m_call.hasTone = m_call.isFast && m_settings.hasTone;
    m_call.positionAge = m_call.position ? now - m_positionAt : 0s;
    m_airtime.tones += m_call.hasTone ? 1 : 0;
    send({m_settings.id, m_counter, 0, m_settings.hopLimit, m_call});
    if (!m_call.isFast || m_counter % kFastCallsPerWindow == 0) {
        for (const TextPart& part : m_texts.empty() ? std::vector<TextPart>() : m_texts.front()) {
            send({m_settings.id, m_counter, 0, m_settings.hopLimit, part});
        }
        listen(now, kWindow);
    }
}

std::optional<Time> SearchBeacon::lifeDeadline() const
{
    if (!m_settings.deadMan || (m_isCalling && !m_call.wasWoken)) {
        return std::nullopt;
    }
    return m_aliveAt + *m_settings.deadMan + (m_isWarning ? m_settings.warning : 0s);
}

void SearchBeacon::watchForLife(Time now)
{
    if (const auto deadline = lifeDeadline(); !deadline || now < *deadline) {
        return;
    }
    if (m_isWarning) {
        activate(now, Kind::Calling);
        m_call.byDeadMan = true;
    } else {
        // A warning that comes late still has its whole length.
        m_aliveAt = now - m_settings.deadMan.value_or(0s);
        m_isWarning = true;
        tell(Kind::DeadManWarning);
    }
}

bool SearchBeacon::relays() const
{
    return m_settings.relays && m_call.batteryPercent.value_or(100) >= kLeastRelayPercent;
}

void SearchBeacon::listen(Time now, Duration length)
{
    if (length > 0s && now + length > m_listensUntil) {
        m_airtime.listening += now + length - std::max(now, m_listensUntil);
        m_listensUntil = now + length;
    }
}

void SearchBeacon::send(Advert advert)
{
    ++m_airtime.adverts;
    m_adverts.push_back(std::move(advert));
}

void SearchBeacon::tell(Kind kind, std::string text)
{
    m_notices.push_back({kind, std::move(text)});
}

} // namespace watchdeck::homing
