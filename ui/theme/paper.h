#pragma once

#include "core/base/result.h"

#include <QTextCursor>
#include <QTextDocument>

namespace watchdeck {

/// A document for A4, in black on white. All its text is plain. It may be made on any one thread.
class Paper {
public:
    using Rows = QList<QStringList>;

    /// `mark` stands large on every page.
    Paper(const QString& title, const QString& subtitle, QString mark);

    void heading(const QString& text);
    void paragraph(const QString& text, bool isMono = false);
    /// Names and values. A row with no value is left out.
    void facts(Rows rows);
    /// The first row is the header. Widths are in per cent.
    void table(const Rows& rows, const QList<int>& widths);
    /// As wide as the page.
    void picture(const QImage& image);

    [[nodiscard]] QByteArray pdf();

private:
    void write(const QString& text, int sizePx, bool isBold, int gapPx, bool isMono = false);
    void fill(const Rows& rows, const QList<int>& widths, bool hasHeader);

    QString m_title;
    QString m_mark;
    QList<int> m_headings; ///< Where each starts.
    QTextDocument m_document;
    QTextCursor m_cursor{&m_document};
};

/// The file is as it was if this fails.
[[nodiscard]] Result<void> saveFile(const QString& path, const QByteArray& bytes);

} // namespace watchdeck
