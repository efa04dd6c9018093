#include "ui/log/log_query.h"

#include "app/station/journal/sqlite_reader.h"
#include "core/base/csv.h"
#include "core/base/language.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/widgets.h"

#include <QSaveFile>

#include <algorithm>
#include <array>
#include <ranges>

namespace watchdeck {

namespace {

/// With one more cell, unless that is empty.
QByteArray csvRow(std::vector<std::string_view> cells, std::string_view last)
{
    if (!last.empty()) {
        cells.push_back(last);
    }
    return QByteArray::fromStdString(csv::line(cells, csv::Guard::Formulas));
}

Result<void> readSaved(const LogQuery& query, JournalReader::Order order,
                       const std::function<bool(LogEntry)>& read)
{
    std::vector<LogPart> parts = query.saved;
    if (order == JournalReader::Order::NewestFirst) {
        std::ranges::reverse(parts);
    }
    bool wantsMore = true;
    const auto take = [&](LogEntry entry) { return wantsMore = read(std::move(entry)); };
    for (const LogPart& part : parts) {
        if (part.through == 0 || !wantsMore) {
            continue;
        }
        auto done = JournalReader::open(part.journal).and_then([&](const JournalReader& reader) {
            return reader.log(part.through, order, take);
        });
        if (!done) {
            return done;
        }
    }
    return {};
}

} // namespace

std::string categoryWords(const std::string& category)
{
    static constexpr auto kKnown = std::to_array<std::string_view>(
        {phrase("alert"), phrase("beacon"), phrase("boat"), phrase("case"), phrase("crew"),
         phrase("fence"), phrase("fleet"), phrase("homing"), phrase("link"), phrase("note"),
         phrase("notify"), phrase("radio"), phrase("safety"), phrase("sent"), phrase("setting"),
         phrase("station")});
    return std::ranges::count(kKnown, category) > 0 ? translated(category) : category;
}

LogQuery LogQuery::of(Desk& desk, LogFilter filter)
{
    return {{desk.earlierLog(), {desk.station().journalPath().toStdString(), desk.savedThrough()}},
            desk.unsavedEntries(),
            std::move(filter),
            Exports::mark(desk)};
}

LogFilter::LogFilter(const QString& text)
    : m_words(text.simplified().split(' ', Qt::SkipEmptyParts))
{
}

bool LogFilter::matches(const LogEntry& entry) const
{
    if (m_words.isEmpty()) {
        return true;
    }
    const QString all =
        dateTimeText(entry.time) +
        toQt(fmt::format(" {} {} {} {}", entry.operatorName, categoryWords(entry.line.category),
                         entry.line.subject, entry.line.text));
    return std::ranges::all_of(
        m_words, [&](const QString& word) { return all.contains(word, Qt::CaseInsensitive); });
}

LogQuery::Found LogQuery::newest(std::size_t most, const LogProgress& progress) const
{
    Found found;
    const auto take = [&](const LogEntry& entry) {
        if (filter.matches(entry)) {
            found.entries.push_back(entry);
        }
        return found.entries.size() < most && !progress.cancelled;
    };
    if (std::ranges::all_of(std::views::reverse(unsaved), take)) {
        if (const auto read = readSaved(*this, JournalReader::Order::NewestFirst, take); !read) {
            found.problem = read.error().message;
        }
    }
    return found;
}

Result<void> LogQuery::exportCsv(const QString& path, LogProgress& progress) const
{
    QSaveFile file(path);
    const auto unwritable = [&] {
        return fail("{} cannot be written: {}", path.toStdString(),
                    file.errorString().toStdString());
    };
    if (!file.open(QIODevice::WriteOnly)) {
        return unwritable();
    }
    file.write(QByteArrayView(csv::kByteOrderMark).toByteArray());
    file.write(
        csvRow({"time", "operator", "category", "subject", "text"}, mark.isEmpty() ? "" : "mark"));
    const auto write = [&](const LogEntry& entry) {
        if (filter.matches(entry)) {
            file.write(csvRow({formatIsoTime(entry.time), entry.operatorName, entry.line.category,
                               entry.line.subject, entry.line.text},
                              mark.toStdString()));
            ++progress.entries;
        }
        return !progress.cancelled;
    };
    if (auto read = readSaved(*this, JournalReader::Order::OldestFirst, write); !read) {
        return read;
    }
    if (!std::ranges::all_of(unsaved, write) || progress.cancelled) {
        return fail("The export was cancelled.");
    }
    return file.commit() ? Result<void>{} : unwritable();
}

} // namespace watchdeck
