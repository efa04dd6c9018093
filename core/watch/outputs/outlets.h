#pragma once

#include "core/watch/boat/context.h"
#include "core/watch/outputs/written.h"

#include <algorithm>
#include <set>

namespace watchdeck {

/// The configured outputs of one format, and which of them have a link that is up.
class Outlets {
public:
    Outlets(const BoatContext& context, Settings::Output::Format format)
        : m_context(context)
    {
        for (const Settings::Output& output : context.hub.settings().outputs) {
            if (output.format == format) {
                m_all.push_back(output);
            }
        }
    }

    [[nodiscard]] const std::vector<Settings::Output>& all() const { return m_all; }

    /// True if one has come up, or gained a listener, since the last call.
    [[nodiscard]] bool takeNewlyOpen()
    {
        std::set<std::string> open;
        for (const Settings::Output& output : m_all) {
            if (m_context.isOpen(output.link, output.to)) {
                open.insert(output.link + '\n' +
                            m_context.links.all().at(output.link).report.detail);
            }
        }
        const bool isNew = !std::ranges::includes(m_open, open);
        m_open = std::move(open);
        return isNew;
    }

    [[nodiscard]] bool areAllOpen() const
    {
        return std::ranges::all_of(m_all, [&](const Settings::Output& output) {
            return m_context.isOpen(output.link, output.to);
        });
    }

    /// Each gets a line end.
    void write(const std::vector<std::string>& lines) const
    {
        for (const Settings::Output& output : m_all) {
            for (const std::string& line : lines) {
                if (m_context.isOpen(output.link, output.to)) {
                    m_context.hub.record(Written{output.link, output.to, line + "\r\n"});
                }
            }
        }
    }

private:
    BoatContext m_context;
    std::vector<Settings::Output> m_all;
    std::set<std::string> m_open;
};

} // namespace watchdeck
