#pragma once

#include <QWidget>

#include <memory>

class QLabel;
class QLineEdit;
class QPushButton;

namespace watchdeck {

class Desk;
class LogModel;
struct LogProgress;

/// The log: every fact and action, with search, free entries and export.
class LogPanel : public QWidget {
    Q_OBJECT

public:
    explicit LogPanel(Desk& desk);
    ~LogPanel() override;

    /// The entry field, search and export, for whoever holds the panel to place and own.
    [[nodiscard]] QWidget* tools() const { return m_tools; }

    void search(const QString& text);
    void startEntry();
    /// Asks for a file, or cancels the export that is under way.
    void chooseExport();
    /// Writes what the search matches, in the background, and reports in a notice.
    void exportTo(const QString& path);

private:
    void addEntry();
    void showProgress();

    Desk& m_desk;
    LogModel* m_model;
    QWidget* m_tools;
    QLineEdit* m_entry;
    QLineEdit* m_search;
    QLabel* m_count;
    QLabel* m_empty = nullptr;
    QPushButton* m_export;
    std::shared_ptr<LogProgress> m_exporting;
};

} // namespace watchdeck
