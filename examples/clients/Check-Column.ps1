<#
.SYNOPSIS
Checks one column. Exits with 0 if it passes, 1 if it fails, and 2 if there is no result.
.EXAMPLE
./Check-Column.ps1 -P '500 kip' -Mx '120 kip-ft' -My '40 kip-ft'
#>
#Requires -Version 5.1
param([string]$P = '500 kip', [string]$Mx = '120 kip-ft', [string]$My = '40 kip-ft')

$ErrorActionPreference = 'Stop'
$url = 'http://127.0.0.1:8000'
if ($env:COLCHECK_URL) { $url = $env:COLCHECK_URL.TrimEnd('/') }
$headers = @{}
if ($env:COLCHECK_API_KEY) { $headers['Authorization'] = "Bearer $env:COLCHECK_API_KEY" }

$body = @{
    column = @{
        section  = @{ shape = 'rectangle'; b = '16 in'; h = '16 in' }
        concrete = @{ fc = '5 ksi' }
        steel    = @{ fy = '60 ksi' }
        bars     = @{ layout = 'perimeter'; size = '#9'; nx = 4; ny = 2; cover_to_center = '2.5 in' }
    }
    loads  = @(@{ P = $P; Mx = $Mx; My = $My })
} | ConvertTo-Json -Depth 10 # the default depth flattens nested objects

$request = @{
    Uri         = "$url/biaxial-check"
    Method      = 'Post'
    Headers     = $headers
    ContentType = 'application/json'
    Body        = [Text.Encoding]::UTF8.GetBytes($body) # 5.1 does not send a string as UTF-8
    TimeoutSec  = 60
}
try {
    $result = Invoke-RestMethod @request
    if ($result.ok -isnot [bool]) { throw "$url did not answer with a result." }
}
catch {
    $failure = $_
    $lines = @("Not checked: $($failure.Exception.Message)")
    # A refused connection or a proxy's page has no JSON to read.
    try { $problem = $failure.ErrorDetails.Message | ConvertFrom-Json } catch { $problem = $null }
    foreach ($fault in $problem.errors) { $lines += "  $($fault.pointer): $($fault.detail)" }
    if ($problem.detail -and -not $problem.errors) { $lines += "  $($problem.detail)" }
    Write-Error ($lines -join [Environment]::NewLine) -ErrorAction Continue
    exit 2
}

foreach ($warning in $result.warnings) { Write-Warning $warning.message }
$verdict = if ($result.ok) { 'PASS' } else { 'FAIL' }
'{0}: ratio {1:F3} to {2}' -f $verdict, $result.ratio, $result.code
if ($result.ok) { exit 0 } else { exit 1 }
