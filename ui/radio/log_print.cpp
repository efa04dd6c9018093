#include "ui/radio/log_print.h"

#include "core/base/language.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>

#include <ranges>

namespace watchdeck {

namespace {

// In points.
constexpr double kTimeWidth = 118;
constexpr double kOfficerWidth = 70;
constexpr double kHeadHeight = 52;
constexpr double kFootHeight = 24;
constexpr double kGap = 3;

/// Rows of time, entry and officer, on as many pages as they need.
class Pages {
public:
    Pages(QPdfWriter& writer, QString title, QString heading)
        : m_writer(writer)
        , m_painter(&writer)
        , m_title(std::move(title))
        , m_heading(std::move(heading))
    {
        m_font.setPixelSize(9);
        startPage();
    }

    void add(const QString& time, const QString& text, const QString& officer)
    {
        if (m_y + row(time, text, officer, false) > m_writer.height() - kFootHeight) {
            m_writer.newPage();
            startPage();
        }
        row(time, text, officer, true);
    }

private:
    /// Its height.
    double row(const QString& time, const QString& text, const QString& officer, bool draws)
    {
        const QRectF column(kTimeWidth, 0, m_writer.width() - kTimeWidth - kOfficerWidth - kGap, 0);
        int flags = Qt::TextWordWrap;
        if (m_painter.boundingRect(column, flags, text).width() > column.width()) {
            flags = Qt::TextWrapAnywhere;
        }
        const QRectF by(column.right() + kGap, 0, kOfficerWidth, 0);
        const double height =
            std::max(m_painter.boundingRect(column, flags, text).height(),
                     m_painter.boundingRect(by, Qt::TextWrapAnywhere, officer).height());
        if (!draws) {
            return height;
        }
        m_painter.drawText(QRectF(0, m_y, kTimeWidth, height), 0, time);
        m_painter.drawText(column.adjusted(0, m_y, 0, m_y + height), flags, text);
        m_painter.drawText(by.adjusted(0, m_y, 0, m_y + height), Qt::TextWrapAnywhere, officer);
        m_y += height + 2 * kGap;
        m_painter.fillRect(QRectF(0, m_y - kGap, m_writer.width(), 0.3), Qt::gray);
        return height;
    }

    void startPage()
    {
        QFont title = m_font;
        title.setPixelSize(14);
        title.setBold(true);
        m_painter.setFont(title);
        m_painter.drawText(QPointF(0, 14), m_title);
        m_painter.setFont(m_font);
        m_painter.drawText(QPointF(0, 30), m_heading);
        const QRectF foot(0, m_writer.height() - kFootHeight, m_writer.width(), kFootHeight);
        m_painter.drawText(foot, Qt::AlignBottom,
                           LogPrint::tr("Signed: ______________________________"));
        m_painter.drawText(foot, Qt::AlignBottom | Qt::AlignRight,
                           LogPrint::tr("Page %1").arg(++m_page));
        m_y = kHeadHeight - 10;
        row(LogPrint::tr("Entered (UTC)"), LogPrint::tr("Entry"), LogPrint::tr("By"), true);
    }

    QPdfWriter& m_writer;
    QPainter m_painter;
    QString m_title;
    QString m_heading;
    QFont m_font{"sans-serif"};
    int m_page = 0;
    double m_y = 0;
};

} // namespace

Result<int> LogPrint::write(const QString& path) const
{
    const LogProgress progress;
    const LogQuery::Found found = query.newest(kMostEntries, progress);
    if (!found.problem.empty()) {
        return fail("the log cannot be read in full: {}", found.problem);
    }
    if (found.entries.size() == kMostEntries && dateOf(found.entries.back().time) >= first) {
        return fail("there are more than {} entries since that day", kMostEntries);
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        return fail("it cannot be written: {}", file.errorString().toStdString());
    }
    int count = 0;
    {
        QPdfWriter writer(&file);
        const QString title =
            (query.mark.isEmpty() ? "" : query.mark + ": ") + tr("GMDSS radio log");
        writer.setTitle(title);
        writer.setCreator(verbatim("Watchdeck"));
        writer.setResolution(72);
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins(QMarginsF() + 15, QPageLayout::Millimeter);
        Pages pages(writer, title,
                    tr("%1 to %2   %3")
                        .arg(first.toString(Qt::ISODate), last.toString(Qt::ISODate), station));
        for (const LogEntry& entry : found.entries | std::views::reverse) {
            if (const QDate day = dateOf(entry.time);
                entry.line.category == "radio" && day >= first && day <= last) {
                pages.add(dateTimeText(entry.time), toQt(entry.line.text).simplified(),
                          toQt(entry.operatorName));
                ++count;
            }
        }
    }
    if (!file.commit()) {
        return fail("it cannot be written: {}", file.errorString().toStdString());
    }
    return count;
}

} // namespace watchdeck
