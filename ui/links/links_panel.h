#pragma once

#include "app/station/links/link_status.h"
#include "ui/links/link_saver.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QPushButton;
class QStackedLayout;
class QTableView;

namespace watchdeck {

class LinkDetail;
class LinkDialog;
class LinksModel;

/// The links, their health and their last lines. Laid out for a wide, low dock.
class LinksPanel : public QWidget {
    Q_OBJECT

public:
    explicit LinksPanel(QWidget* parent = nullptr);

    /// The buttons. Whoever holds the panel may move them elsewhere.
    [[nodiscard]] QWidget* tools() const { return m_tools; }

    void setStatuses(const QList<LinkStatus>& statuses);
    /// The links that are up but have been silent for too long.
    void setSilent(const QStringList& names);
    /// With no saver the links can be watched but not changed.
    void setSaver(LinkSaver saver);
    /// Opens the dialog for a new link.
    void addLink();

private:
    [[nodiscard]] QWidget* makeEmptyPage();
    [[nodiscard]] QWidget* makeListPage();
    void setUpTable();
    QPushButton* makeButton(const QString& text, const char* name, void (LinksPanel::*action)());

    [[nodiscard]] const LinkStatus* chosen() const;
    void showChosen();
    [[nodiscard]] LinkDialog* openDialog(const std::optional<LinkConfig>& link);
    [[nodiscard]] Result<void> save(const QString& oldName, const std::optional<LinkConfig>& link);
    void saveAndReport(const QString& oldName, const std::optional<LinkConfig>& link);
    void editLink();
    void switchLink();
    void askToRemove();
    void removeLink();
    void keepLink();

    LinkSaver m_saver;
    QString m_toRemove; ///< The link that the question on screen is about.
    QString m_toChoose; ///< Just saved, and to be selected when it appears.
    QMap<QString, QPointer<LinkDialog>> m_dialogs; ///< By the link's name; empty for a new one.

    LinksModel* m_model;
    QStackedLayout* m_pages;
    QTableView* m_table;
    LinkDetail* m_detail;
    QWidget* m_tools;
    QWidget* m_actions;
    QWidget* m_confirmation;
    QLabel* m_question;
    QLabel* m_error;
    QPushButton* m_connect = nullptr;
    QPushButton* m_add = nullptr;
    QPushButton* m_edit = nullptr;
    QPushButton* m_switch = nullptr;
    QPushButton* m_remove = nullptr;
    QPushButton* m_keep = nullptr;
};

} // namespace watchdeck
