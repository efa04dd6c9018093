#include "ui/log/log_query.h"

#include "app/station/journal/sqlite_reader.h"
#include "core/base/text.h"
#include "ui/theme/widgets.h"

#include <QSaveFile>

#include <algorithm>
#include <ranges>

namespace watchdeck {

namespace {

/// RFC 4180. A spreadsheet would run a cell that starts like a formula, so that gets an apostrophe.
void appendCell(std::string& row, std::string_view text)
{
    row += row.empty() ? "\"" : ",\"";
    if (trim(text).find_first_of("=+-@") == 0) {
        row += '\'';
    }
    for (const char c : text) {
        row.append(c == '"' ? 2 : 1, c);
    }
    row += '"';
}

QByteArray csvRow(std::initializer_list<std::string_view> cells)
{
    std::string row;
    for (const std::string_view cell : cells) {
        appendCell(row, cell);
    }
    return QByteArray::fromStdString(row + "\r\n");
}

Result<void> readSaved(const LogQuery& query, JournalReader::Order order,
                       const std::function<bool(LogEntry)>& read)
{
    if (query.savedThrough == 0) {
        return {};
    }
    return JournalReader::open(query.journal.toStdString())
        .and_then([&](const JournalReader& reader) {
            return reader.log(query.savedThrough, order, read);
        });
}

} // namespace

LogFilter::LogFilter(const QString& text)
    : m_words(text.simplified().split(' ', Qt::SkipEmptyParts))
{
}

bool LogFilter::matches(const LogEntry& entry) const
{
    if (m_words.isEmpty()) {
        return true;
    }
    const QString all = dateTimeText(entry.time) +
                        toQt(fmt::format(" {} {} {} {}", entry.operatorName, entry.line.category,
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
    // Without the byte-order mark, spreadsheets garble the degree sign.
    file.write("\xEF\xBB\xBF" + csvRow({"time", "operator", "category", "subject", "text"}));
    const auto write = [&](const LogEntry& entry) {
        if (filter.matches(entry)) {
            file.write(csvRow({formatIsoTime(entry.time), entry.operatorName, entry.line.category,
                               entry.line.subject, entry.line.text}));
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
