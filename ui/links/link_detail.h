#pragma once

#include "app/station/links/link_status.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace watchdeck {

/// One link's last error and last raw lines.
class LinkDetail : public QWidget {
    Q_OBJECT

public:
    LinkDetail();

    /// Null for no link. Another link ends a pause.
    void setStatus(const LinkStatus* status);

private:
    void showLines();

    QString m_name;
    QStringList m_latestLines;
    QLabel* m_title;
    QLabel* m_fault;
    QLabel* m_pastError;
    QPushButton* m_pause;
    QPlainTextEdit* m_lines;
};

} // namespace watchdeck
