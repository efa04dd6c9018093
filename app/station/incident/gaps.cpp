#include "app/station/incident/gaps.h"
#include "core/base/language.h"

namespace watchdeck {

void Gaps::noteBlank(const Record& record)
{
    if (record.log.text == kErasedText) {
        m_erased += record.time >= m_from && record.time <= m_to ? 1 : 0;
    } else {
        m_expiredThrough = std::max(m_expiredThrough.value_or(record.time), record.time);
    }
}

void Gaps::noteDamage(const std::string& words)
{
    m_damage = m_damage.empty() ? words : m_damage;
}

std::vector<std::string> Gaps::describe() const
{
    std::vector<std::string> sentences;
    if (m_expiredThrough >= m_from) {
        sentences.push_back(say(
            "Routine traffic up to {} had expired. Alerts and actions are all there, but positions "
            "are not, and a replay of the inputs may differ.",
            formatIsoTime(std::min(*m_expiredThrough, m_to))));
    } else if (m_expiredThrough) {
        sentences.push_back(
            say("Routine traffic up to {} had expired, so the first state lacks whatever "
                "was heard only before then.",
                formatIsoTime(*m_expiredThrough)));
    }
    if (m_erased > 0) {
        sentences.push_back(
            say("Records of eCalls had been erased as personal data: {}.", m_erased));
    }
    if (!m_damage.empty()) {
        sentences.push_back(
            say("The journal is damaged ({}). What could not be read is left out.", m_damage));
    }
    if (m_unreadable > 0) {
        sentences.push_back(
            say("Facts that this version cannot read are left out of the first state: {}.",
                m_unreadable));
    }
    return sentences;
}

} // namespace watchdeck
