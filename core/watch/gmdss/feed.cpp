#include "core/watch/gmdss/feed.h"

#include "core/base/text.h"
#include "core/codec/dsc/symbols.h"
#include "core/watch/links/link_health.h"

#include <algorithm>

namespace watchdeck::gmdss {

Feed::Feed(Hub& hub)
    : m_hub(hub)
{
    hub.add(*this);
    hub.listens<Received<nmea::RadioSentence>>(
        [this](const Received<nmea::RadioSentence>& received) { readSentence(received); });
    hub.decodes("dsc", [this](const Frame& frame) { return readSymbols(frame); });
    for (const msi::Medium medium : {msi::Medium::Navtex, msi::Medium::Egc}) {
        hub.decodes(std::string(enumNames(medium).at(static_cast<std::size_t>(medium))),
                    [this, medium](const Frame& frame) {
                        readText(frame, medium);
                        return Result<void>();
                    });
    }
}

void Feed::readSentence(const Received<nmea::RadioSentence>& received)
{
    auto read = obtain(received.feed, received.link, kNavtexWait).sentences.add(received.message);
    if (!read) {
        return;
    }
    if (read->call) {
        double khz = tuningOf(received.link);
        if (khz == 0 && received.message.body.starts_with("CV")) {
            khz = dsc::kChannel70Khz;
        }
        m_hub.publish(
            CallReceived{{*read->call, m_hub.now(), khz, received.link}, read->isExpansion});
    }
    publish(std::move(read->messages), received.link);
}

Result<void> Feed::readSymbols(const Frame& frame)
{
    if (trim(frame.bytes).empty()) {
        return {};
    }
    return dsc::Reception::parse(frame.bytes).and_then([&](const dsc::Reception& reception) {
        return dsc::readSymbols(reception.symbols).map([&](const dsc::Call& call) {
            const double khz = reception.khz > 0 ? reception.khz : tuningOf(frame.link);
            m_hub.publish(LinkCarried{frame.link});
            m_hub.publish(CallReceived{{call, m_hub.now(), khz, frame.link}});
        });
    });
}

void Feed::readText(const Frame& frame, msi::Medium medium)
{
    Sender& sender = obtain(frame.link + '\n' + frame.from, frame.link,
                            medium == msi::Medium::Egc ? kEgcWait : kNavtexWait);
    if (!sender.text) {
        sender.text.emplace(medium);
    }
    std::vector<msi::Message> messages;
    for (const std::string_view line : split(frame.bytes, '\n')) {
        sender.text->add(line, messages);
    }
    m_hub.publish(LinkCarried{frame.link});
    publish(std::move(messages), frame.link);
}

Feed::Sender& Feed::obtain(const std::string& key, const std::string& link, Duration wait)
{
    if (m_senders.size() >= kMaxSenders && !m_senders.contains(key)) {
        finish(std::ranges::min_element(m_senders, {},
                                        [](const auto& entry) { return entry.second.quietAt; }));
    }
    Sender& sender = m_senders[key];
    sender.link = link;
    sender.quietAt = m_hub.now() + wait;
    return sender;
}

void Feed::finish(Senders::iterator sender)
{
    Sender ended = std::move(sender->second);
    m_senders.erase(sender);
    std::vector<msi::Message> messages = ended.sentences.finish();
    if (ended.text) {
        ended.text->finish(messages);
    }
    publish(std::move(messages), ended.link);
}

void Feed::publish(std::vector<msi::Message> messages, const std::string& link)
{
    for (msi::Message& message : messages) {
        if (const double khz = tuningOf(link);
            khz > 0 && !message.khz && message.medium == msi::Medium::Navtex) {
            message.khz = khz;
        }
        m_hub.publish(MessageReceived{message, link});
    }
}

double Feed::tuningOf(const std::string& link) const
{
    const auto& radios = m_hub.settings().gmdss.radios;
    const auto radio = std::ranges::find(radios, link, &Settings::Gmdss::Radio::link);
    return radio == radios.end() ? 0 : radio->khz;
}

std::optional<Time> Feed::nextDeadline() const
{
    std::optional<Time> next;
    for (const auto& [key, sender] : m_senders) {
        next = earliest(next, sender.quietAt);
    }
    return next;
}

void Feed::onDeadline()
{
    for (auto sender = m_senders.begin(); sender != m_senders.end();) {
        const auto each = sender++;
        if (each->second.quietAt <= m_hub.now()) {
            finish(each);
        }
    }
}

void Feed::shiftTimes(Duration by)
{
    for (auto& [key, sender] : m_senders) {
        sender.quietAt += by;
    }
}

} // namespace watchdeck::gmdss
