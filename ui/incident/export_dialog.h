#pragma once

#include "app/station/incident/incident_export.h"
#include "ui/theme/form_dialog.h"

#include <QTimer>

#include <atomic>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QProgressBar;

namespace watchdeck {

class Desk;

/// Saves a stretch of the journal, or a case, as an incident file. The work is done on another
/// thread, and closing the dialog stops it.
class ExportDialog : public FormDialog {
    Q_OBJECT

public:
    /// False for a review, which is a file already.
    [[nodiscard]] static bool isOffered(const Desk& desk);

    /// It opens on that case, if one is given.
    ExportDialog(Desk& desk, QWidget* parent, int caseNumber = 0);
    ~ExportDialog() override;

private:
    /// Shared with the thread that does the work.
    struct Progress {
        std::atomic<ExportStep> step = ExportStep::Reading;
        std::atomic<double> share = 0;
        std::atomic<bool> isCancelled = false;
    };

    void addChoices(int caseNumber);
    void addProgress();
    void takeChoice();
    [[nodiscard]] QString plainName() const;
    void suggestFile();
    [[nodiscard]] Result<IncidentRequest> request();
    void start(const IncidentRequest& request, const Done& done);
    void setBusy(bool isBusy);
    void showProgress();
    void announce(const QString& file, const ExportedIncident& incident);

    Desk& m_desk;
    QComboBox* m_what;
    QLineEdit* m_from = nullptr;
    QLineEdit* m_to = nullptr;
    QLineEdit* m_title = nullptr;
    QCheckBox* m_anonymous;
    QLineEdit* m_file;
    QPushButton* m_browse = nullptr;
    QWidget* m_busy = nullptr;
    QLabel* m_step;
    QProgressBar* m_bar;
    QString m_suggested;
    QString m_mayReplace; ///< The officer knows that this file exists.
    QTimer m_timer;
    std::shared_ptr<Progress> m_progress;
};

} // namespace watchdeck
