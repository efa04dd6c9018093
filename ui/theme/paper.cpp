#include "ui/theme/paper.h"

#include "core/base/language.h"
#include "ui/theme/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QTextTable>

namespace watchdeck {

namespace {

// The page is laid out in dots of 1/144 inch.
constexpr int kDotsPerInch = 144;
constexpr QSizeF kBody(1010, 1470);
constexpr int kFootPx = 44;
constexpr int kTextPx = 18;
constexpr int kLeastUnderHeadingPx = 140;

QTextCharFormat lettering(int sizePx, bool isBold, bool isMono = false)
{
    QFont font = Theme::font(isMono ? Theme::Text::Mono : Theme::Text::Body);
    font.setPixelSize(sizePx);
    font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    // The font's other forms of colons and brackets could not be searched for or copied.
    font.setStyleStrategy(QFont::PreferNoShaping);
    QTextCharFormat format;
    format.setFont(font);
    format.setForeground(Qt::black);
    return format;
}

} // namespace

Paper::Paper(const QString& title, const QString& subtitle, QString mark)
    : m_title(title)
    , m_mark(std::move(mark))
{
    m_document.setDocumentMargin(0);
    m_document.setUseDesignMetrics(true);
    m_cursor.insertText(m_mark.isEmpty() ? title : m_mark + ": " + title, lettering(34, true));
    write(subtitle, kTextPx, false, 4);
}

void Paper::write(const QString& text, int sizePx, bool isBold, int gapPx, bool isMono)
{
    for (const QString& line : text.trimmed().split('\n')) {
        QTextBlockFormat block;
        block.setTopMargin(std::exchange(gapPx, 0));
        if (m_cursor.block().length() > 1) {
            m_cursor.insertBlock();
        }
        m_cursor.setBlockFormat(block);
        m_cursor.insertText(line.isEmpty() ? " " : line, lettering(sizePx, isBold, isMono));
    }
}

void Paper::heading(const QString& text)
{
    write(text, 23, true, 26);
    m_headings << m_cursor.block().position();
}

void Paper::paragraph(const QString& text, bool isMono)
{
    write(text, isMono ? kTextPx - 2 : kTextPx, false, 10, isMono);
}

void Paper::facts(Rows rows)
{
    rows.removeIf([](const QStringList& row) { return row.value(1).isEmpty(); });
    fill(rows, {22, 78}, false);
}

void Paper::table(const Rows& rows, const QList<int>& widths)
{
    fill(rows, widths, true);
}

void Paper::fill(const Rows& rows, const QList<int>& widths, bool hasHeader)
{
    if (rows.size() <= (hasHeader ? 1 : 0)) {
        paragraph(QObject::tr("None."));
        return;
    }
    QTextTableFormat format;
    QList<QTextLength> lengths;
    for (const int width : widths) {
        lengths << QTextLength(QTextLength::PercentageLength, width);
    }
    format.setColumnWidthConstraints(lengths);
    format.setHeaderRowCount(hasHeader ? 1 : 0);
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(4);
    format.setTopMargin(8);
    format.setBottomMargin(18);
    const QTextTable* table = m_cursor.insertTable(static_cast<int>(rows.size()),
                                                   static_cast<int>(widths.size()), format);
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < widths.size(); ++column) {
            QTextTableCell cell = table->cellAt(row, column);
            if (hasHeader && row % 2 == 0) {
                QTextCharFormat shade = cell.format();
                shade.setBackground(Theme::printColor(row == 0 ? "hover" : "raised"));
                cell.setFormat(shade);
            }
            cell.firstCursorPosition().insertText(
                rows[row].value(column).trimmed(),
                lettering(kTextPx, (hasHeader ? row : column) == 0));
        }
    }
    m_cursor.movePosition(QTextCursor::End);
}

void Paper::picture(const QImage& image)
{
    write(" ", 4, false, 12);
    QTextImageFormat format;
    format.setName(QString("picture%1").arg(m_cursor.position()));
    format.setWidth(kBody.width() - 8);
    format.setHeight(format.width() * image.height() / image.width());
    m_document.addResource(QTextDocument::ImageResource, QUrl(format.name()), image);
    m_cursor.insertImage(format);
}

QByteArray Paper::pdf()
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(m_mark.isEmpty() ? m_title : m_mark + ": " + m_title);
    writer.setCreator(verbatim("Watchdeck"));
    writer.setResolution(kDotsPerInch);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins(QMarginsF() + 15, QPageLayout::Millimeter);
    m_document.setPageSize(kBody);
    for (const int position : std::as_const(m_headings)) {
        const QTextBlock block = m_document.findBlock(position);
        const double top = m_document.documentLayout()->blockBoundingRect(block).top();
        if (std::fmod(top, kBody.height()) > kBody.height() - kLeastUnderHeadingPx) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).mergeBlockFormat(format);
        }
    }
    QPainter painter(&writer);
    const int pages = m_document.pageCount();
    for (int page = 0; page < pages; ++page) {
        if (page > 0) {
            writer.newPage();
        }
        painter.save();
        painter.translate(0, -page * kBody.height());
        m_document.drawContents(&painter, QRectF(QPointF(0, page * kBody.height()), kBody));
        painter.restore();
        const QRectF foot(0, kBody.height(), kBody.width(), kFootPx);
        painter.setFont(lettering(15, false).font());
        painter.drawText(foot, Qt::AlignBottom,
                         painter.fontMetrics().elidedText(m_title, Qt::ElideRight, 380));
        painter.drawText(foot, Qt::AlignBottom | Qt::AlignRight,
                         QString("%1 / %2").arg(page + 1).arg(pages));
        painter.setFont(lettering(30, true).font());
        painter.drawText(foot, Qt::AlignBottom | Qt::AlignHCenter, m_mark);
    }
    painter.end();
    return buffer.data();
}

Result<void> saveFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        return fail("{} cannot be written: {}", path.toStdString(),
                    file.errorString().toStdString());
    }
    return {};
}

} // namespace watchdeck
